package org.openhab.core.i18n;

import java.util.Locale;
import org.osgi.framework.Bundle;

public interface TranslationProvider {
    String getText(Bundle bundle, String key, String fallback, Locale locale);

    String getText(Bundle bundle, String key, String fallback, Locale locale, Object... arguments);
}
