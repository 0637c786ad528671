/**
 * What is wanted of one projector, and what goes out next. No I/O and no clock. Start at {@link Planner}, then
 * {@link SettingWish}.
 */
package org.openhab.binding.serialprojector.internal.control.wish;
