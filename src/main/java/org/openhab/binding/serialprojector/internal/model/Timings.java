package org.openhab.binding.serialprojector.internal.model;

import java.time.Duration;
import org.eclipse.jdt.annotation.NonNullByDefault;

/**
 * When a projector ignores commands.
 *
 * @param afterPowerOn nothing is carried out for this long after power ON
 * @param afterInputSwitch nor for this long after an input switch
 * @param powerLock the power cannot be switched back for this long. Where this is not zero, the projector reports only
 *     on and off, and warming up and cooling down are worked out
 * @param silentAfterPowerOn the projector may not answer at all for this long
 * @param splashScreen for this long after power ON, the first input or key command may only dismiss a splash screen
 * @param takesLensAndOffWhileWarming whether these are carried out during the countdown
 */
@NonNullByDefault
public record Timings(
        Duration afterPowerOn,
        Duration afterInputSwitch,
        Duration powerLock,
        Duration silentAfterPowerOn,
        Duration splashScreen,
        boolean takesLensAndOffWhileWarming) {}
