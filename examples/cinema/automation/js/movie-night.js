// The same as rules/movie-night.rules. Use one of the two.

// No sleeps, and any order: the binding holds each setting until the projector can take it.
rules.JSRule({
  name: 'Movie night starts',
  triggers: [triggers.ItemCommandTrigger('MovieNight', 'ON')],
  execute: () => {
    items.Projector_Power.sendCommand('ON');
    items.Projector_Input.sendCommand('INPUT1');
    items.Projector_Aspect.sendCommand('WIDE');
    items.Projector_Mute.sendCommand('OFF');
  }
});

rules.JSRule({
  name: 'Movie night ends',
  triggers: [triggers.ItemCommandTrigger('MovieNight', 'OFF')],
  execute: () => {
    items.Projector_Power.sendCommand('OFF');
  }
});

rules.JSRule({
  name: 'Five steps louder',
  triggers: [triggers.ItemCommandTrigger('Projector_Louder', 'ON')],
  execute: () => {
    const projector = actions.thingActions('serialprojector', 'serialprojector:eiki-lc-x85:cinema');
    projector.press('volume-step', 'UP', 5);
  }
});
