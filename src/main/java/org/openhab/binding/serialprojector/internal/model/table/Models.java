package org.openhab.binding.serialprojector.internal.model.table;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.value.UserText;

/** Every supported model. */
@NonNullByDefault
public final class Models {
    public static final Model LC_HDT2000 = EikiBasicModels.lcHdt2000();
    public static final Model EIP_SXG20 = EikiBasicModels.eipSxg20();
    public static final Model LC_X85 = EikiBasicModels.lcX85();
    public static final Model LC_XT4 = EikiLcXt4.model();
    public static final Model HC6000 = MitsubishiHc6000.model();
    public static final Model PLV_Z4 = SanyoPlvZ4.model();
    public static final Model SANYO_GENERIC = GenericModels.sanyo();
    public static final Model MITSUBISHI_GENERIC = GenericModels.mitsubishi();

    private Models() {}

    public static List<Model> all() {
        return List.of(LC_HDT2000, EIP_SXG20, LC_X85, LC_XT4, HC6000, PLV_Z4, SANYO_GENERIC, MITSUBISHI_GENERIC);
    }

    /** The models that have a manual, and a simulator, of their own. */
    public static List<Model> specific() {
        return all().stream().filter(model -> !isGeneric(model)).toList();
    }

    public static Optional<Model> withId(String id) {
        return all().stream()
                .filter(model -> model.id().equalsIgnoreCase(UserText.trim(id)))
                .findFirst();
    }

    /** Whether the model stands for a family, and has no inputs but those that its owner names. */
    public static boolean isGeneric(Model model) {
        return GenericModels.SANYO.equals(model.id()) || GenericModels.MITSUBISHI.equals(model.id());
    }
}
