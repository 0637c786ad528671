// The same as rules/cinema.rules. Use one of the two.

// The rules of one file run one at a time, and a projector's action, such as pressKey, waits out a whole warm-up.
// So this file only sends commands, which return at once. Put a rule that calls an action in a file of its own.

const PROJECTOR = 'serialprojector:mitsubishi-hc6000:cinema';
const command = triggers.ItemCommandTrigger;
const change = triggers.ItemStateChangeTrigger;
const failure = (word) => triggers.ChannelEventTrigger(PROJECTOR + ':failure', word);
const rule = (name, when, execute) => rules.JSRule({ name, triggers: when, execute });

let awaitingPicture = false;

// No sleeps: the binding holds each command until the projector has mains and can take it.
rule('Movie night starts', [command('MovieNight', 'ON')], () => {
  items.Projector_Power.sendCommand('ON');
  items.Projector_Input.sendCommand('HDMI1');
});

rule('Movie night ends', [command('MovieNight', 'OFF')], () => {
  items.Projector_Power.sendCommand('OFF');
});

rule('Day or night preset', [change('MovieNight', undefined, 'ON'), change('Cinema_Daylight')], () => {
  if (items.MovieNight.state === 'ON') {
    if (items.Cinema_Daylight.state === 'ON') {
      items.Projector_LampMode.sendCommand('STANDARD');
      items.Projector_Brightness.sendCommand(8);
    } else {
      items.Projector_LampMode.sendCommand('LOW');
      items.Projector_Brightness.sendCommand(-2);
    }
  }
});

// The room follows the projector, so its own remote control works too.
rule('Screen down', [change('Projector_State', undefined, 'WARMING_UP')], () => {
  items.Cinema_Screen.sendCommand('DOWN');
  awaitingPicture = true;
});

rule('Dim the lights at the first picture', [change('Projector_State'), change('Projector_Signal')], () => {
  if (awaitingPicture && items.Projector_State.state === 'ON' && items.Projector_Signal.state === 'ON') {
    awaitingPicture = false;
    items.Cinema_Lights.sendCommand(5);
  }
});

rule('Lights and screen up', [change('Projector_Power', 'ON', 'OFF')], () => {
  awaitingPicture = false;
  items.Cinema_Lights.sendCommand(60);
  items.Cinema_Screen.sendCommand('UP');
  items.MovieNight.postUpdate('OFF');
});

// The plug waits for STANDBY. Power is OFF while the fans still run, and a projector that does not answer may be on.
rule('Start and stop the timers', [change('Projector_State'), change('Projector_Signal'), change('Projector_Power')], () => {
  const state = items.Projector_State.state;
  items.Cinema_NoSignalTimer.postUpdate(state === 'ON' && items.Projector_Signal.state === 'OFF' ? 'ON' : 'OFF');
  items.Cinema_PlugTimer.postUpdate(state === 'STANDBY' && items.Projector_Power.state === 'OFF' ? 'ON' : 'OFF');
});

rule('Off without a signal', [command('Cinema_NoSignalTimer', 'OFF')], () => {
  items.Projector_Power.sendCommand('OFF');
});

rule('Plug off', [command('Cinema_PlugTimer', 'OFF')], () => {
  items.Cinema_Plug.sendCommand('OFF');
});

rule('Plug on', [command('Projector_Power', 'ON')], () => {
  items.Cinema_Plug.sendCommand('ON');
});

rule('A command failed', [failure('OFFLINE'), failure('REFUSED'), failure('NO_EFFECT')], () => {
  items.Cinema_Failed.postUpdate('ON');
});

// Only from ON: with its plug off, the projector is meant to be silent.
rule('Contact lost', [change('Projector_State', 'ON', 'UNDEF')], () => {
  items.Cinema_Lost.postUpdate('ON');
});

rule('Send an alert', [triggers.GroupStateChangeTrigger('Cinema_Alerts', undefined, 'ON')], (event) => {
  const text = items.getItem(event.itemName).label;
  console.warn(text);
  // With the openHAB Cloud Connector: actions.notificationBuilder(text).send();
});
