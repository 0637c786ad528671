package org.openhab.binding.serialprojector.internal.openhab.remote;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.openhab.binding.serialprojector.internal.openhab.SerialProjectorHandlerFactory;
import org.openhab.core.common.registry.AbstractProvider;
import org.openhab.core.common.registry.Identifiable;
import org.openhab.core.common.registry.Registry;
import org.openhab.core.common.registry.RegistryChangeListener;
import org.openhab.core.events.Event;
import org.openhab.core.events.EventSubscriber;
import org.openhab.core.i18n.LocaleProvider;
import org.openhab.core.i18n.TranslationProvider;
import org.openhab.core.items.ItemRegistry;
import org.openhab.core.items.MetadataRegistry;
import org.openhab.core.thing.Thing;
import org.openhab.core.thing.ThingRegistry;
import org.openhab.core.thing.events.ThingStatusInfoChangedEvent;
import org.openhab.core.thing.link.ItemChannelLinkRegistry;
import org.openhab.core.ui.components.RootUIComponent;
import org.openhab.core.ui.components.UIComponentProvider;
import org.osgi.framework.FrameworkUtil;
import org.osgi.service.component.AnyService;
import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Deactivate;
import org.osgi.service.component.annotations.Reference;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Offers Main UI one widget for each projector, and keeps them in step with things, links, items and the language.
 *
 * <p>The reference to the UI's registry keeps this class from being loaded in an openHAB that has no UI.
 */
@NonNullByDefault
@Component(
        service = {UIComponentProvider.class, EventSubscriber.class},
        reference =
                @Reference(
                        name = "ui",
                        service = AnyService.class,
                        target = "(objectClass=org.openhab.core.ui.components.UIComponentRegistryFactory)"))
public final class RemoteProvider extends AbstractProvider<RootUIComponent>
        implements UIComponentProvider, EventSubscriber {
    /** Saving an items file brings hundreds of changes, which then cost one redrawing. */
    private static final Executor SOON = CompletableFuture.delayedExecutor(300, TimeUnit.MILLISECONDS);

    private final Logger logger = LoggerFactory.getLogger(RemoteProvider.class);
    private final ThingRegistry things;
    private final RemoteReader reader;
    private final TranslationProvider translations;
    private final Executor later;
    private final List<Runnable> unsubscribe = new ArrayList<>();
    private final AtomicBoolean isDue = new AtomicBoolean();

    /** Read without our lock, since openHAB holds a lock of its own both when it reads and when we tell it news. */
    private final Map<String, Widget> widgets = new ConcurrentHashMap<>();

    private volatile Locale locale = Locale.ENGLISH;
    private volatile boolean isActive;

    private record Widget(Node drawing, boolean isOffline, RootUIComponent component) {}

    @Activate
    public RemoteProvider(
            @Reference ThingRegistry things,
            @Reference ItemChannelLinkRegistry links,
            @Reference ItemRegistry items,
            @Reference MetadataRegistry metadata,
            @Reference TranslationProvider translations) {
        this(things, new RemoteReader(links, items, metadata), translations, SOON);
    }

    RemoteProvider(ThingRegistry things, RemoteReader reader, TranslationProvider translations, Executor later) {
        this.things = things;
        this.reader = reader;
        this.translations = translations;
        this.later = later;
    }

    /** A change of openHAB's language updates this service's properties. Main UI speaks the same language. */
    @Reference(updated = "setLanguage")
    void setLanguage(LocaleProvider provider) {
        locale = provider.getLocale();
        redrawSoon();
    }

    @Activate
    void activate() {
        isActive = true;
        follow(things);
        follow(reader.links());
        follow(reader.items());
        follow(reader.metadata());
        redraw();
    }

    @Deactivate
    void deactivate() {
        isActive = false;
        unsubscribe.forEach(Runnable::run);
    }

    @Override
    public String getNamespace() {
        return "ui:widget";
    }

    @Override
    public Collection<RootUIComponent> getAll() {
        return widgets.values().stream().map(Widget::component).toList();
    }

    @Override
    public Set<String> getSubscribedEventTypes() {
        return Set.of(ThingStatusInfoChangedEvent.TYPE);
    }

    @Override
    public void receive(Event event) {
        if (event.getTopic().contains("/" + SerialProjectorHandlerFactory.BINDING_ID + ":")) {
            redrawSoon();
        }
    }

    private <E extends Identifiable<K>, K> void follow(Registry<E, K> registry) {
        RegistryChangeListener<E> listener = new RegistryChangeListener<>() {
            @Override
            public void added(E element) {
                redrawSoon();
            }

            @Override
            public void removed(E element) {
                redrawSoon();
            }

            @Override
            public void updated(E before, E element) {
                redrawSoon();
            }
        };
        registry.addRegistryChangeListener(listener);
        unsubscribe.add(() -> registry.removeRegistryChangeListener(listener));
    }

    private void redrawSoon() {
        if (isActive && isDue.compareAndSet(false, true)) {
            later.execute(() -> {
                isDue.set(false);
                redraw();
            });
        }
    }

    private synchronized void redraw() {
        if (!isActive) {
            return;
        }
        Locale language = locale;
        Texts texts = new Texts(
                language,
                key -> Optional.ofNullable(
                        translations.getText(FrameworkUtil.getBundle(getClass()), key, null, language)));
        Set<String> gone = new HashSet<>(widgets.keySet());
        for (Thing thing : things.getAll()) {
            try {
                reader.read(thing, language, texts).ifPresent(remote -> {
                    gone.remove(remote.uid());
                    offer(remote.uid(), RemoteLayout.draw(remote, texts), remote.isOffline());
                });
            } catch (RuntimeException e) {
                // The executor would swallow it, and the other projectors would keep outdated remotes.
                logger.warn("Cannot draw the remote control of {}", thing.getUID(), e);
            }
        }
        for (String uid : gone) {
            notifyListenersAboutRemovedElement(
                    Objects.requireNonNull(widgets.remove(uid)).component());
        }
    }

    private void offer(String uid, Node drawing, boolean isOffline) {
        Widget before = widgets.get(uid);
        if (before != null && before.drawing().equals(drawing) && before.isOffline() == isOffline) {
            return;
        }
        Widget widget = new Widget(drawing, isOffline, drawing.toWidget(uid));
        if (isOffline) {
            // For offline.js.
            widget.component().addTag("offline");
        }
        widgets.put(uid, widget);
        if (before == null) {
            notifyListenersAboutAddedElement(widget.component());
        } else {
            notifyListenersAboutUpdatedElement(before.component(), widget.component());
        }
    }
}
