package org.openhab.binding.serialprojector.internal.model.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.openhab.binding.serialprojector.internal.model.table.Models.EIP_SXG20;
import static org.openhab.binding.serialprojector.internal.model.table.Models.HC6000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_HDT2000;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_X85;
import static org.openhab.binding.serialprojector.internal.model.table.Models.LC_XT4;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.openhab.binding.serialprojector.internal.model.Model;
import org.openhab.binding.serialprojector.internal.protocol.Request;

/** The tables hold the manuals' commands, with their widths, ranges and options, and nothing else. */
class ManualsTest {
    /** Sections 4 and 5 of the EIP-SXG20's manual, which the other models add to. */
    private static final String BASIC = """
            C00 C01 C05 C06 C07 C08 C0D C0E C0F C10 C1C C1D C1E C27 C30 C31 C3A C3B C3C C3D C3F C43 C44 C46 C47
            C4A C4B C5D C5E C5F C60 C89 C8A C8E C8F CR0 CR1 CR3 CR4 CR6 CR7
            """;

    /** Section 8. A range is given by its ends, and _ is a space. Other values limit those of the PC settings. */
    private static final String EXPAND_COMMANDS =
            """
            BRIGHT 000 063; CONT 000 063; COLOR 000 063; TINT 000 063; SHARP 000 015; GAMMA 000 015
            WBAL-R 000 063; WBAL-G 000 063; WBAL-B 000 063; COLTEMP 000 001 002 003; NZRED ON OFF; PROGV ON OFF
            IMAGE STAND REAL CINEMA IMAGE1 IMAGE2 IMAGE3 IMAGE4; IMAGEADJ RST STR1 STR4
            FSYNC 0000 0031; TDOTS 0100 9999; CLAMP 0000 0127; H-POS 0000 9899; V-POS 0000 9899
            DLINE 0100 9999; DDOTS 0100 9999; SETPCADJ XGA1; ORGMODE XGA1; PCSTORE MODE1 MODE5
            INPUT 1 2 3 4; SOURCE %1$s
            INPUT1 %1$s HD-SDI; INPUT2 %1$s HD-SDI; INPUT3 %1$s HD-SDI; INPUT4 %1$s HD-SDI
            SYSTEM MODE1 MODE2 MODE3 MODE4 MODE5 AUTO NTSC NTSC443 PAL SECAM PAL-M PAL-N
            SYSTEM 1080I60 1080I50 1035I 720P 575P 480P 575I 480I
            SCREEN NORMAL WIDE DZOOM_UP DZOOM_DN; FLSCREEN ON OFF; TRUE ON OFF; DZCENT CENT
            KEYSTONE -127 _127 UP FUP DN FDN RST
            LAMPH RST1 RST4; LAMPMODE FULL HALF; AUTOLAMPCONTRL NORMAL ECO AUTO
            BBACK ON OFF; DISP ON OFF; LOGO ON OFF; CEIL ON OFF; REAR ON OFF; RCODE 001 008
            LANG ENG DEU FRA ITA ESP POR NED SVE JPN CHI KOR RUS
            ON-STA ON OFF; P-MANE ON OFF; FANSPEED MAX NOR; KEYDIS NONE RC KEY; FDEFAULT RST
            """.formatted("DIGITAL ANALOG VIDEO S-VIDEO YC YPBPR YCBCR SDI1 SDI2 SCART HDCP");

    /** Section 6. */
    private static final String EXPAND_READS = """
            BRIGHT CONT COLOR TINT SHARP GAMMA WBAL-R WBAL-G WBAL-B COLTEMP NZRED PROGV IMAGE IMGGMD
            FSYNC TDOTS CLAMP H-POS V-POS DDOTS DLINE SETPCADJ ORGMODE PCSTORE SERSYS INPUT SOURCE SYSTEM
            SRCINP1 SRCINP2 SRCINP3 SRCINP4 HMSLOT NMSLOT1 NMSLOT2 NMSLOT3 NMSLOT4 IDSLOT1 IDSLOT2 IDSLOT3 IDSLOT4
            FLSCREEN SCREEN LAMPREPL LAMPMODE AUTOLAMPCONTRL LAMPSTS INFLAMP PROJH HMLAMP
            BBACK DISP LOGO RCODE LANG ON-STA P-MANE FANSPEED KEYDIS
            PRESSURE SIGNAL VMUTE FREEZE PTIMER KEYSTONE INFPFAIL TEMPWARN TEMPFAIL
            """;

    /** Section 9: the settings that can also be read. */
    private static final String HC6000_MENU =
            """
            GS 0 1 2 3 4 5; PP -30 +30; QQ -30 +30; A 1 2 3 4 5; P %1$s; Q %1$s; T -10 +10; S -10 +10; R -10 +10
            SCR 0 1; IMP -26 +26; IRIS 0 1 2 3 4 5; TRNR 00 15; MNR 00 15; BAR 0 1; CTI 0 5; IPL -5 +5; FLOP 0 1
            KS -15 +15; LM 0 1; APON 0 1; APOF 00 05 10 15 30 60; SS 0 1; BB 0 1; IR 0 1 2 3; SCT 0 1; TP 0 1 2 3
            FZL 0 1; LSL 0 1; SC 0 1 2 3 4 5; MP 0 1; CINE 0 1 2; VS 0 1 2 3 4 5 6 7; STU 0 1 2 3; SRT 0 1
            LG 0 1 2 3 4 5 6 7 8 9; FN 00 31; CIN 0 1 2; VOS 00 10; HLD 0 1; HLB 00 99; HLE 00 99; CLP 001 255
            CLW 01 63; VSC 0 1; LPF 0 1; SHU 00 32; SHL 00 32; SHLS 00 95; SHRS 00 95
            """.formatted("-30+00+00 +30+00+00 +00-30+00 +00+30+00 +00+00-30 +00+00+30");

    /** Sections 4 to 8, and the rest of section 9. */
    private static final String HC6000_OTHERS = """
            ! " _r1 _c1 _d1 _d2 _v1 _v2 vP vI vPK vSM vLE
            r53 r2b r4f r59 r54 r10 r09 re2 re4 re5 re6 rd0 rd1 rd4 rd5 rd6 r55 rd2 r0f r47 rf7
            PSLOCK01234 PSLOCK11234 PSLOCK21234 PASS1234 LSRST RSTALL HP+ HP- VP+ VP- TRK+ TRK-
            GSU1R+0-10-10-10 GSU2G+1+10+10+10 GSU2R+2+10+10+10 GSU2G+2+10+10+10 GSU2B+2+10+10+10
            """;

    @Test
    void eipSxg20() {
        assertCovers(EIP_SXG20, words(BASIC + "C90 C91"));
    }

    @Test
    void lcHdt2000() {
        assertCovers(LC_HDT2000, words(BASIC + "C90 C91 C8B"));
    }

    @Test
    void lcX85() {
        assertCovers(LC_X85, words(BASIC + """
                C90 C91 C02 C09 C0A C0B C0C C20 C21 C23 C24 C25 C28 C29 C2A C2B C2E C33 C34 C35 C4E C50 C51 C52 C53
                """));
    }

    @Test
    void lcXt4() {
        assertCovers(
                LC_XT4,
                words(BASIC + "C70 C71 C72"),
                withEachValue(EXPAND_COMMANDS, " ").map(command -> "CF " + command.replace('_', ' ')),
                words(EXPAND_READS).map(keyword -> "CR " + keyword));
    }

    @Test
    void hc6000() {
        assertCovers(
                HC6000,
                words(HC6000_OTHERS),
                withEachValue(HC6000_MENU, ""),
                entries(HC6000_MENU).map(entry -> entry.get(0)));
    }

    /** Sections 5 and 6. */
    @Test
    void plvZ4() {
        assertCovers(Models.PLV_Z4, words("""
                C00 C01 C02 C0D C0E C0F C10 C11 C12 C13 C14 C15 C16 C17 C18 C19 C1A C1B C1C C1D C1E C23 C24 C25 C26
                C2A C2B C2C C2D C2E C3A C3B C3C C3D C3F C50 C51 C53 C63 C65 C66 C67 C68 C72 C73 C74 C75 C76 C77
                C78 C79 C7A C7B C7C C7D C89 C8E C8F CR0 CR1 CR3 CR4 CR6
                """));
    }

    /** A basic code that no row sends must be named among the omissions, and then no row may send it. */
    @SafeVarargs
    private static void assertCovers(Model model, Stream<String>... manual) {
        Set<String> expected = new TreeSet<>();
        for (Stream<String> part : manual) {
            part.forEach(expected::add);
        }
        model.omissions().stream()
                .flatMap(omission -> Stream.of(omission.codes()
                        .replace("C05 to C08", "C05, C06, C07, C08")
                        .split(", ")))
                .filter(code -> code.matches("C.."))
                .forEach(expected::remove);

        assertThat(Stream.concat(Requests.reads(model), Requests.commands(model))
                        .map(Request::body))
                .containsExactlyInAnyOrderElementsOf(expected);
    }

    private static Stream<String> withEachValue(String table, String separator) {
        return entries(table).flatMap(entry -> entry.stream().skip(1).map(value -> entry.get(0) + separator + value));
    }

    private static Stream<List<String>> entries(String table) {
        return Stream.of(table.split("; |\n")).map(entry -> words(entry).toList());
    }

    private static Stream<String> words(String text) {
        return Stream.of(text.strip().split("\\s+"));
    }
}
