package org.openhab.core.i18n;

import java.util.Locale;

public interface LocaleProvider {
    Locale getLocale();
}
