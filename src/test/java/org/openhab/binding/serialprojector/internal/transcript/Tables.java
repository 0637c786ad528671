package org.openhab.binding.serialprojector.internal.transcript;

import static org.openhab.binding.serialprojector.internal.model.table.Models.EIP_SXG20;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_HDT2000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;
import static org.openhab.binding.serialprojector.internal.transcript.Transcript.ACK;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.params.provider.Arguments;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.testing.Room;
import org.openhab.binding.serialprojector.internal.testing.Scenes;

/** Test cases written as a table whose first column names the models to which a row applies. */
final class Tables {
    private static final Map<String, List<Model>> MODELS = Map.of(
            "HDT2000", List.of(LC_HDT2000),
            "SXG20", List.of(EIP_SXG20),
            "X85", List.of(LC_X85),
            "XT4", List.of(LC_XT4),
            "HC6000", List.of(HC6000),
            "basic",
                    Room.eikis().stream()
                            .filter(model -> !Scenes.speaksExpand(model))
                            .toList(),
            "chained", Room.eikis().stream().filter(Model::isAddressable).toList(),
            "EIKI", Room.eikis());

    private Tables() {}

    /** A line that starts with # is a comment. Single quotes keep a cell's outer spaces. */
    static Stream<Arguments> rows(String table) {
        return table.lines().filter(line -> !line.startsWith("#")).flatMap(line -> {
            List<String> cells = Stream.of(line.split("\\|")).map(Tables::cell).toList();
            return Stream.of(cells.get(0).split(" "))
                    .flatMap(name -> MODELS.get(name).stream())
                    .map(model -> Stream.concat(Stream.of(model), cells.stream().skip(1)))
                    .map(row -> Arguments.of(row.toArray()));
        });
    }

    private static String cell(String text) {
        return text.strip().replaceAll("^'|'$", "").replace("<ACK>", ACK).replace("<CR>", "\r");
    }
}
