package org.openhab.binding.serialprojector.internal.model.custom;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.openhab.binding.serialprojector.internal.model.Channel;
import org.openhab.binding.serialprojector.internal.model.Feature;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.model.table.Models;
import org.openhab.binding.serialprojector.internal.model.value.Domain;
import org.openhab.binding.serialprojector.internal.model.value.InvalidValueException;
import org.openhab.binding.serialprojector.internal.model.value.Value;

/** The notation: what it makes of a definition, and what it says of a wrong one. */
class AddedChannelsTest {
    private static final Map<String, Model> FAMILIES =
            Map.of("S", Models.SANYO_GENERIC, "M", Models.MITSUBISHI_GENERIC);

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ON=CF MUTE ON:ON, OFF=CF MUTE OFF:OFF",
                "ON=CF MUTE ON, OFF=CF MUTE OFF",
                "[ON=CF MUTE ON, OFF=CF MUTE OFF]",
                " off = cf mute off : off ;on=cf  mute on;",
                "\uFEFFON=CF MUTE ON\r\n\r\nOFF=CF\u00A0MUTE\u00A0OFF\r\n",
                "ON=“CF_MUTE_ON”[CR]:“000_ON”[CR], OFF=CF□MUTE□OFF\\r:000 OFF"
            })
    void aSwitchIsTakenAsPeopleTypeIt(String codes) {
        Feature mute = row("S", "switch", codes, " cr_mute ");

        assertThat(frame(mute, "ON")).isEqualTo("CF MUTE ON");
        assertThat(frame(mute, "OFF")).isEqualTo("CF MUTE OFF");
        assertThat(mute.readout().request().body()).isEqualTo("CR MUTE");
        assertThat(mute.readout().decode().apply("ON")).contains(Value.ON);
        assertThat(mute.readout().decode().apply("OFF")).contains(Value.OFF);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S | CF VOLUME 000..063    | 0   | 63  | 7  | CF VOLUME 007
            S | cf_volume_000-063     | 0   | 63  | 63 | CF VOLUME 063
            S | CF VOLUME 000 to 063  | 0   | 63  | 0  | CF VOLUME 000
            S | CF VOLUME “000”~“063” | 0   | 63  | 10 | CF VOLUME 010
            S | CF VOLUME 000…063     | 0   | 63  | 10 | CF VOLUME 010
            S | CF VOLUME 0 – 63      | 0   | 63  | 7  | CF VOLUME 7
            S | CF WBAL-R 000-063     | 0   | 63  | 7  | CF WBAL-R 007
            S | CF TINT -031..031     | -31 | 31  | -5 | CF TINT -005
            S | CF TINT -031..031     | -31 | 31  | 5  | CF TINT 005
            M | KS-15..+15            | -15 | 15  | 0  | KS+00
            M | 00KS−15...+15         | -15 | 15  | -3 | KS-03
            M | KS -15 - +15          | -15 | 15  | 15 | KS+15
            M | CLP001..255           | 1   | 255 | 42 | CLP042
            M | CTI0..5               | 0   | 5   | 3  | CTI3
            """)
    void aNumberIsWrittenAsTheEndsOfItsRangeAre(
            String family, String codes, int min, int max, String value, String frame) {
        Feature number = row(family, "number", codes, "");

        assertThat(number.domain()).isEqualTo(new Domain.Range(min, max));
        assertThat(frame(number, value)).isEqualTo(frame);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            M | choice       | AUTO=SC0, wide screen=00SC2     | 00SC       | 2      | WIDE_SCREEN
            M | choice       | AUTO=SC0:00SC0, WIDE=SC2:SC2    | SC         | 2      | WIDE
            M | choice       | AUTO=SC0, WIDE=SC2              | SC         | 5      | UNDEF
            S | choice       | A=CF IMAGE STAND:STD, B=C12:16:9 | CR IMAGE  | 16:9   | B
            S | choice       | A=CF SYSTEM 1080I60             | CR SYSTEM  | 1080i60 | A
            S | number       | CF VOLUME 000..031              | CR VOLUME  | 040    | 40
            S | number       | CF VOLUME 000..031              | CR VOLUME  | MAX    | UNDEF
            S | reading      |                                 | CR FILH    | 00120  | 120
            S | reading      |                                 | CR FILH    | 12.5   | UNDEF
            S | text-reading |                                 | CR FILCOND | CLOG   | CLOG
            S | text-reading | DUE=1Y, FINE=000_1N             | CR FILREPL | 1N     | FINE
            S | buttons      | UP=C09, DOWN=C0A                | CR VOLUME  | 033    | 033
            """)
    void aReplyIsShownByItsName(String family, String kind, String codes, String read, String data, String shown) {
        assertThat(row(family, kind, codes, read).readout().decode().apply(data))
                .map(Value::toString)
                .contains(shown);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S | dimmer  | A=C11             |           | its type must be one of switch, choice, buttons, number
            S | choice  |                   | CR4       | codes is empty
            S | choice  | ' , ;'            |           | codes is empty
            S | number  |                   | CR VOLUME | codes is empty
            S | reading |                   |           | read is empty
            S | reading | CR FILH           |           | codes is not one of its parameters
            S | choice  | A=C11:1           |           | read is empty
            S | choice  | C11               |           | C11 is not written as NAME=command[:reply]
            S | choice  | A=C11 B=C12       |           | A=C11 B=C12 is not written as
            S | choice  | A=C11:            | CR4       | A=C11: is not written as
            S | buttons | A=C11:1           | CR4       | A=C11:1 is not written as NAME=command,
            S | choice  | 16:9=C10          |           | 16:9 cannot be a name
            S | choice  | Natürlich=C1B     |           | Natürlich cannot be a name
            S | buttons | refresh=C11       |           | refresh cannot be a name
            S | choice  | A_1=C11, a1=C12   |           | A1 appears twice in codes
            S | switch  | ON=C0B, OFF=c0b   |           | C0B appears twice in codes
            S | choice  | A=C11:x, B=C12:X  | CR4       | X appears twice in codes
            S | switch  | ON=C0B            |           | exactly the entries ON and OFF
            S | switch  | YES=C0B, NO=C0C   |           | exactly the entries ON and OFF
            S | switch  | ON=C0B, OFF=C0C   | CR MUTE   | the reply for ON is missing
            M | choice  | A=SCR1            | SC        | the reply for A is missing
            S | number  | CF VOLUME         |           | range from low to high. An example is CF VOLUME 000..063
            S | number  | CF VOLUME 063..000 |          | is not a command followed by a range
            S | number  | CF VOLUME 000..63 |           | is not a command followed by a range
            S | number  | V=CF VOLUME 0..9  |           | is not a command followed by a range
            M | number  | KS                |           | An example is KS-15..+15
            S | number  | CF X 00000..99999 |           | more than 10000 values
            S | number  | 000..063          |           | 000 is not a valid command
            S | choice  | A=COD             |           | COD is not a valid command. Examples are C0D
            S | choice  | A=CR0             |           | CR0 is not a valid command
            S | choice  | A=CR MUTE         |           | CR MUTE is not a valid command
            S | choice  | A=C11\tC01        |           | is not a valid command
            S | choice  | A=C11[CR]C01      |           | is not a valid command
            S | choice  | A=SC1             |           | SC1 is not a valid command
            M | choice  | A=vP              |           | vP is not a valid command
            M | choice  | A=sc1             |           | sc1 is not a valid command
            S | reading |                   | C11       | C11 is not a valid read
            S | reading |                   | CF MUTE ON | CF MUTE ON is not a valid read
            M | reading |                   | LM1       | LM1 is not a valid read
            M | reading |                   | r54       | r54 is not a valid read
            M | reading |                   | HP+       | HP+ is not a valid read
            M | reading |                   | GSU1+01   | GSU1+01 is not a valid read
            M | reading |                   | 00        | 00 is not a valid read
            M | reading |                   | vP00!     | vP00! is not a valid read
            M | reading |                   | vP[CR]SC  | is not a valid read
            M | reading |                   | vLÄ       | is not a valid read
            S | reading |                   | [CR]      | is not a valid read
            S | reading |                   | CR0\tCR1  | is not a valid read
            S | reading |                   | CR0 C01   | is not a valid read
            S | reading |                   | CR X;C01  | is not a valid read
            M | reading |                   | _d1       | _d1 is not a valid read
            M | switch  | ON=ra6, OFF=r10   |           | ra6 is a key of the remote control
            M | number  | r50..59           |           | is a key of the remote control
            S | choice  | A=CF AAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAAA | | is longer than 40 characters
            """)
    void aMistakeNamesTheChannelAndTheCause(String family, String kind, String codes, String read, String cause) {
        assertThat(mistake(family, kind, codes, read).message())
                .startsWith("Channel mine is not in use: ")
                .contains(cause);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            S | POWER        | C00 ~ c01 ~ C02 ~ “C01”[CR] ~ CF POWER ON ~ cf_power_off ~ CF  POWER OFF
            S | POWER        | CF KEYEMU POWER
            S | ADDRESSED    | A001C01 ~ AFFFC00 ~ a001 C11 ~ A002CF POWER OFF
            S | IRREVERSIBLE | C4C ~ C40 ~ C7D ~ CF FDEFAULT RST ~ CF LAMPH RST1 ~ CF FILH RST
            S | IRREVERSIBLE | CF FILSCRL RST ~ CF FILCTL ROLL ~ CF LOGO 1234 OFF
            S | IRREVERSIBLE | CF IMAGEADJ RST ~ CF IMAGEADJ STR1 ~ CF PCSTORE MODE1 ~ CF PJPINCODE 1234
            S | IRREVERSIBLE | CF PIN 1234 ~ CF LOGOLOCK ON 1234 ~ CF PASSWORD 1234 ~ CR PJPINCODE
            M | POWER        | ! ~ " ~ 00! ~ 00" ~ 00 ! ~ “00!”[CR]
            M | IRREVERSIBLE | RSTALL ~ 00RSTALL ~ rstall ~ RST ALL ~ LSRST ~ PASS1234 ~ 00PSLOCK11234
            M | NOT_A_COMMAND | 0000! ~ 000" ~ LM1!
            """)
    void powerAndWhatCannotBeUndoneAreRefusedInEveryKind(String family, Mistake.Cause cause, String codes) {
        String harmless = "S".equals(family) ? "C11" : "SC1";
        for (String code : codes.split(" ~ ")) {
            for (String kind : List.of("switch", "choice", "buttons")) {
                Mistake mistake = mistake(family, kind, "ON=" + harmless + ", OFF=" + code, "");
                assertThat(mistake.cause()).as(code).isEqualTo(cause);
                assertThat(mistake.message()).doesNotContain("1234");
            }
            assertThat(mistake(family, "reading", "", code).cause()).as(code).isIn(cause, Mistake.Cause.NOT_A_READ);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "S, C00..09, POWER",
        "S, C0 0..9, NOT_A_COMMAND",
        "S, C30..45, IRREVERSIBLE",
        "S, CF IMAGEADJ STR1..4, IRREVERSIBLE",
        "S, CF LOGO 0000..9999, IRREVERSIBLE",
        "S, CF LOGO 0..1000, IRREVERSIBLE",
        "S, CF LOGO -1000..1, IRREVERSIBLE",
        "S, C41..100, NOT_A_COMMAND",
        "M, PASS1111..4444, IRREVERSIBLE"
    })
    void noNumberOfARangeMaySpellARefusedCode(String family, String codes, Mistake.Cause cause) {
        assertThat(mistake(family, "number", codes, "").cause()).isEqualTo(cause);
    }

    /** The tables know which codes are final: those of their actions. */
    @Test
    void theModelsOwnSettingsCanBeAddedButNotTheirResets() {
        for (Model model : Models.specific()) {
            String family = model.family().name().substring(0, 1);
            for (Feature feature : model.channels()) {
                if (feature instanceof Feature.Setting setting && setting.domain() instanceof Domain.Options options) {
                    options.names().forEach(name -> row(family, "choice", "A=" + frame(setting, name), ""));
                }
            }
            model.actions().stream()
                    .filter(action -> action.parameters().isEmpty())
                    .forEach(action -> assertThat(mistake(family, "buttons", "A=" + action.wireCodes(), "")
                                    .cause())
                            .isEqualTo(Mistake.Cause.IRREVERSIBLE));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            S |             | A=C11, B=C53      | true
            S |             | A=CF INPUT 2      | true
            S | HDMI=C36:1  | A=C36             | true
            S |             | A=C36             | false
            M |             | A=_d1             | true
            M |             | A=SC1             | false
            """)
    void aCodeThatSelectsAnInputLocksTheProjectorOut(String family, String inputs, String codes, boolean locks) {
        Model model =
                Inputs.of(FAMILIES.get(family), Objects.toString(inputs, "")).model();
        Feature row = AddedChannels.to(model, List.of(definition("mine", "choice", codes, "")))
                .model()
                .feature("mine")
                .orElseThrow();
        assertThat(((Feature.Setting) row).effect().locksOut()).isEqualTo(locks);
    }

    @ParameterizedTest
    @CsvSource({
        "power, power",
        "Power_State, power-state",
        "input, input",
        "last-error, last-error",
        "FIRST, first",
        "first, first"
    })
    void anIdThatIsTakenCostsOnlyThatChannel(String id, String holder) {
        AddedChannels added = AddedChannels.to(
                Models.SANYO_GENERIC,
                List.of(
                        definition("first", "choice", "A=C11", ""),
                        definition(id, "choice", "A=C12", ""),
                        definition("last", "choice", "A=C13", "")));

        assertThat(added.mistakes())
                .extracting(Mistake::reason)
                .containsExactly("the id " + holder + " is already taken. Choose another one");
        assertThat(added.model().channels())
                .extracting(Feature::wireCodes)
                .contains("A=C11", "A=C13")
                .doesNotContain("A=C12");
    }

    @Test
    void theIdOfAnotherModelsChannelOrPropertyIsFree() {
        Model model = AddedChannels.to(
                        Models.SANYO_GENERIC,
                        List.of(
                                definition("freeze", "choice", "A=C43", ""),
                                definition("lamp-count", "reading", "", "CR HMLAMP")))
                .model();

        assertThat(model.feature("freeze").orElseThrow().wireCodes()).isEqualTo("A=C43");
        assertThat(model.feature(Channel.FREEZE)).isEmpty();
        assertThat(model.feature("LAMP_COUNT").orElseThrow().wireCodes()).isEqualTo("read CR HMLAMP");
        assertThat(model.properties()).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"M, vLE1L", "M, vS1", "M, GSU1", "M, V3D", "M, q?", "S, CR10", "S, CR CEC", "S, CR LAMP(1)", "S, X"})
    void anyPrintableReadIsTaken(String family, String read) {
        assertThat(row(family, "text-reading", "", read).readout().request().body())
                .isEqualTo(read);
        assertThat(mistake(family, "choice", "S".equals(family) ? "A=C11" : "A=SC1", read)
                        .cause())
                .isEqualTo(Mistake.Cause.NO_REPLY);
    }

    @Test
    void aMistakeRefusesNoChannelWhoseIdStartsTheSame() {
        String start = "a".repeat(45);
        AddedChannels added = AddedChannels.to(
                Models.SANYO_GENERIC,
                List.of(
                        definition(start + "1", "choice", "A=C01", ""),
                        definition(start + "2", "choice", "A=C11", "")));

        assertThat(added.mistakeIn(start + "1")).isPresent();
        assertThat(added.mistakeIn(start + "2")).isEmpty();
    }

    @Test
    void aRangeCostsNothingForItsSize() {
        allocatedForFifty("CF X 0000..0099");

        assertThat(allocatedForFifty("CF X 0000..9999")).isLessThan(2 * allocatedForFifty("CF X 0000..0099"));
        assertThat(frame(row("S", "number", "cf_x_0000..9999", ""), "4711")).isEqualTo("CF X 4711");
    }

    private static long allocatedForFifty(String codes) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        List<Definition> fifty = IntStream.range(0, 50)
                .mapToObj(n -> definition("c" + n, "number", codes, ""))
                .toList();
        long before = threads.getCurrentThreadAllocatedBytes();
        assertThat(AddedChannels.to(Models.SANYO_GENERIC, fifty).mistakes()).isEmpty();
        return threads.getCurrentThreadAllocatedBytes() - before;
    }

    @Test
    void theItemTypeAndTheParametersMustFitTheKind() {
        List<Definition> wrong = List.of(
                new Definition("a", "number", "Dimmer", Map.of("codes", "CF VOLUME 000..063")),
                new Definition("b", "number", "Number", Map.of("codes", "CF VOLUME 000..063", "reed", "CR VOLUME")),
                definition("c d", "choice", "A=C11", ""));

        assertThat(AddedChannels.to(Models.SANYO_GENERIC, wrong).mistakes())
                .extracting(Mistake::message)
                .containsExactly(
                        "Channel a is not in use: the type number needs the item type Number, not Dimmer.",
                        "Channel b is not in use: reed is not one of its parameters.",
                        "Channel c d is not in use: its id may contain only letters, digits, - and _.");
    }

    @Test
    void theLimitsAreFiftyChannelsAndFiftyEntries() {
        List<Definition> many = IntStream.rangeClosed(1, 51)
                .mapToObj(n -> definition("c" + n, "buttons", entries(50), ""))
                .toList();

        assertThat(AddedChannels.to(Models.SANYO_GENERIC, many).mistakes())
                .extracting(Mistake::message)
                .containsExactly("Channel c51 is not in use: a thing takes no more than 50 added channels.");
        assertThat(mistake("S", "buttons", entries(51), "").reason()).isEqualTo("codes has more than 50 entries");
        assertThat(mistake("S", "number", "1".repeat(4001), "").reason())
                .isEqualTo("codes is longer than 4000 characters");
    }

    @Test
    void noMixOfTheNotationsPiecesThrowsOrGivesAPowerFrame() {
        List<String> pieces = List.of(
                "ON=", "OFF=", "A=", "C", "C0", "0", "1", "00", "D", "CF ", "CR ", "POWER", "X", " ", "_", ",", ":",
                "..", "-", "+", "!", "\"", "\r", "[CR]", "A001", "C11", "SC1", "é", "\u0000", "0..2");
        Random random = new Random(12);
        int accepted = 0;
        for (int i = 0; i < 30_000; i++) {
            String codes = (i % 3 == 0 ? "" : "A=")
                    + random.ints(1 + random.nextInt(4), 0, pieces.size())
                            .mapToObj(pieces::get)
                            .collect(Collectors.joining());
            Definition definition = definition("mine", i % 3 == 0 ? "number" : "choice", codes, "");
            Optional<Feature> row = AddedChannels.to(FAMILIES.get(i % 2 == 0 ? "S" : "M"), List.of(definition))
                    .model()
                    .feature("mine");
            if (row.isPresent()) {
                accepted++;
                String value = row.get().domain() instanceof Domain.Range range ? "" + range.min() : "A";
                assertThat(frame(row.get(), value))
                        .as(codes)
                        .matches("[ -~]+")
                        .doesNotMatch(i % 2 == 0 ? "A.*|C0[012]|CF POWER( .*)?" : "0*[!\"].*");
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }

    private static String entries(int count) {
        return IntStream.range(0, count).mapToObj(n -> "B" + n + "=CF X " + n).collect(Collectors.joining(","));
    }

    private static Definition definition(String id, String kind, String codes, String read) {
        return new Definition(
                id, kind, "", Map.of("codes", Objects.toString(codes, ""), "read", Objects.toString(read, "")));
    }

    private static Feature row(String family, String kind, String codes, String read) {
        AddedChannels added = AddedChannels.to(FAMILIES.get(family), List.of(definition("mine", kind, codes, read)));
        assertThat(added.mistakes()).isEmpty();
        return added.model().feature("mine").orElseThrow();
    }

    private static Mistake mistake(String family, String kind, String codes, String read) {
        AddedChannels added = AddedChannels.to(FAMILIES.get(family), List.of(definition("mine", kind, codes, read)));
        assertThat(added.mistakes()).as("%s %s", codes, read).hasSize(1);
        assertThat(added.model().feature("mine")).isEmpty();
        return added.mistakes().get(0);
    }

    private static String frame(Feature setting, String value) {
        try {
            return ((Feature.Setting) setting)
                    .write()
                    .apply(setting.domain().parse(value))
                    .get(0)
                    .request()
                    .apply("")
                    .body();
        } catch (InvalidValueException e) {
            throw new AssertionError(e);
        }
    }
}
