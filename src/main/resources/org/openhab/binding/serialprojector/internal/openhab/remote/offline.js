/* Main UI loads a widget once and then follows only items, and only an administrator may read a thing's status. So
   the binding tags the widget, and this asks for the tags. An animation is its timer, since that stops by itself when
   the remote is not on screen. */
const watch = event.target;
fetch('/rest/ui/components/ui:widget?summary=true', { cache: 'no-store' })
  .then(response => {
    /* Where everybody has to sign in, asking again is of no use. */
    watch.hidden = response.status === 401;
    return response.json();
  })
  .then(widgets => widgets.find(widget => widget.uid === watch.dataset.widget).tags.includes('offline'))
  .catch(() => false)
  .then(isOffline => watch.parentElement.toggleAttribute('data-offline', isOffline));
