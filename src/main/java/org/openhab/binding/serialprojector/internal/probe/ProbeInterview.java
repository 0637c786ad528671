package org.openhab.binding.serialprojector.internal.probe;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.protocol.Mitsubishi;
import org.openhab.binding.serialprojector.internal.protocol.Refusal;
import org.openhab.binding.serialprojector.internal.protocol.Reply;
import org.openhab.binding.serialprojector.internal.protocol.Request;
import org.openhab.binding.serialprojector.internal.protocol.SanyoBasic;
import org.openhab.binding.serialprojector.internal.protocol.SanyoExpand;

/** Which reads tell one unit's model, and what its answers mean. No projector has a read for its own name. */
@NonNullByDefault
final class ProbeInterview {
    private static final Request LAMP_HOURS = SanyoBasic.read("CR3");
    private static final Request TEMPERATURES = SanyoBasic.read("CR6");
    private static final Request LAMP_MODE = SanyoBasic.read("CR7");
    private static final Request EXPAND_SET = SanyoExpand.read("HMLAMP");
    private static final Request POWER_LOCK = Mitsubishi.read("vPK");
    private static final Request LAMP_TIME = Mitsubishi.read("vLE");

    /** @param lamps the numbers of fields that CR3 may have; two of the manuals show both two and four */
    private record Signature(Model model, Set<Integer> lamps, int sensors, Request knows) {}

    private static final List<Signature> SANYO = List.of(
            new Signature(Models.LC_XT4, Set.of(4), 2, EXPAND_SET),
            new Signature(Models.LC_HDT2000, Set.of(2, 4), 2, LAMP_MODE),
            new Signature(Models.EIP_SXG20, Set.of(2, 4), 3, LAMP_MODE),
            new Signature(Models.LC_X85, Set.of(1), 3, LAMP_MODE));

    private final Model generic;
    private final int address;
    private final String status;
    private final Map<Request, Optional<Reply>> answers = new HashMap<>();

    /** @param status the unit's reply to the power status read of the generic model's family */
    ProbeInterview(Model generic, int address, String status) {
        this.generic = generic;
        this.address = address;
        this.status = status;
    }

    int address() {
        return address;
    }

    /** Empty when no further answer would change the verdict. */
    Optional<Request> nextQuestion() {
        Stream<Request> questions = isSanyo()
                ? Stream.concat(
                        Stream.of(LAMP_HOURS, TEMPERATURES),
                        candidates().stream().limit(1).map(Signature::knows))
                : denied(POWER_LOCK) ? Stream.empty() : Stream.of(POWER_LOCK, LAMP_TIME);
        return questions
                .filter(read -> !answers.containsKey(read) && !isPhantom())
                .findFirst();
    }

    static boolean fits(Request read, String data) {
        return Models.all().stream().anyMatch(model -> !model.readersOf(read).isEmpty() && model.fits(read, data));
    }

    void note(Request read, Optional<Reply> reply) {
        answers.put(read, reply);
    }

    /** Replies carry no address, so a late one from another unit can pass for the status of one that is not there. */
    boolean isPhantom() {
        return address != 0 && answers.size() > 1 && answers.values().stream().allMatch(Optional::isEmpty);
    }

    /** The generic model comes first unless the answers single out another. */
    List<Model> models() {
        if (!isSanyo()) {
            return List.of(knows(POWER_LOCK) && knows(LAMP_TIME) ? Models.HC6000 : generic);
        }
        List<Signature> candidates = candidates();
        if (fields(LAMP_HOURS) == 0 || fields(TEMPERATURES) == 0) {
            return Stream.concat(Stream.of(generic), candidates.stream().map(Signature::model))
                    .toList();
        }
        return List.of(candidates.isEmpty() ? generic : candidates.get(0).model());
    }

    List<String> evidence() {
        List<String> facts = new ArrayList<>();
        generic.power().decode(status).ifPresent(power -> facts.add("power " + power.state()));
        if (isSanyo()) {
            facts.add(counted(fields(LAMP_HOURS), "lamp"));
            facts.add(counted(fields(TEMPERATURES), "temperature sensor"));
        }
        Stream.of(EXPAND_SET, LAMP_MODE, POWER_LOCK, LAMP_TIME)
                .filter(answers::containsKey)
                .forEach(read -> facts.add((knows(read) ? "knows " : "does not know ")
                        + (read.equals(EXPAND_SET) ? "the expand set" : read)));
        return facts;
    }

    private boolean isSanyo() {
        return generic.equals(Models.SANYO_GENERIC);
    }

    private List<Signature> candidates() {
        int lamps = fields(LAMP_HOURS);
        int sensors = fields(TEMPERATURES);
        return SANYO.stream()
                .filter(signature -> lamps == 0 || signature.lamps().contains(lamps))
                .filter(signature -> sensors == 0 || signature.sensors() == sensors)
                .filter(signature -> address == 0 || signature.model().isAddressable())
                .filter(signature -> !denied(signature.knows()))
                .toList();
    }

    /** An error such as "busy" shows that the read was understood. */
    private boolean knows(Request read) {
        return reply(read)
                .filter(reply -> !(reply instanceof Reply.Refused refused) || refused.why() != Refusal.NOT_UNDERSTOOD)
                .isPresent();
    }

    private boolean denied(Request read) {
        return answers.containsKey(read) && !knows(read);
    }

    /** 0 when the unit has not said. */
    private int fields(Request read) {
        return reply(read).orElse(null) instanceof Reply.Data data
                ? data.text().strip().split(" +").length
                : 0;
    }

    private Optional<Reply> reply(Request read) {
        return answers.getOrDefault(read, Optional.empty());
    }

    private static String counted(int count, String thing) {
        return count == 0 ? thing + "s unknown" : count + " " + thing + (count == 1 ? "" : "s");
    }
}
