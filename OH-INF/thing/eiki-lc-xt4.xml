<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<thing-description:thing-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:thing-description="https://openhab.org/schemas/thing-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd" bindingId="serialprojector">
	<thing-type id="eiki-lc-xt4">
		<label>@text/model.eiki-lc-xt4.label</label>
		<description>@text/model.eiki-lc-xt4.description</description>
		<category>projector</category>
		<channels>
			<channel id="power" typeId="eiki-lc-xt4-power"/>
			<channel id="power-state" typeId="eiki-lc-xt4-power-state"/>
			<channel id="fault" typeId="eiki-lc-xt4-fault"/>
			<channel id="input" typeId="eiki-lc-xt4-input"/>
			<channel id="input-number" typeId="eiki-lc-xt4-input-number"/>
			<channel id="pending-input" typeId="eiki-lc-xt4-pending-input"/>
			<channel id="video-mute" typeId="eiki-lc-xt4-video-mute"/>
			<channel id="freeze" typeId="eiki-lc-xt4-freeze"/>
			<channel id="key" typeId="eiki-lc-xt4-key"/>
			<channel id="adjust" typeId="eiki-lc-xt4-adjust"/>
			<channel id="keystone" typeId="eiki-lc-xt4-keystone"/>
			<channel id="keystone-step" typeId="eiki-lc-xt4-keystone-step"/>
			<channel id="aspect" typeId="eiki-lc-xt4-aspect"/>
			<channel id="lamp-hours" typeId="eiki-lc-xt4-lamp-hours"/>
			<channel id="lamp-hours-2" typeId="eiki-lc-xt4-lamp-hours-2"/>
			<channel id="lamp-hours-3" typeId="eiki-lc-xt4-lamp-hours-3"/>
			<channel id="lamp-hours-4" typeId="eiki-lc-xt4-lamp-hours-4"/>
			<channel id="temperature" typeId="eiki-lc-xt4-temperature"/>
			<channel id="temperature-2" typeId="eiki-lc-xt4-temperature-2"/>
			<channel id="signal" typeId="eiki-lc-xt4-signal"/>
			<channel id="last-error" typeId="eiki-lc-xt4-last-error"/>
			<channel id="message" typeId="eiki-lc-xt4-message"/>
			<channel id="failure" typeId="eiki-lc-xt4-failure"/>
			<channel id="zoom" typeId="eiki-lc-xt4-zoom"/>
			<channel id="focus" typeId="eiki-lc-xt4-focus"/>
			<channel id="lens-shift" typeId="eiki-lc-xt4-lens-shift"/>
			<channel id="digital-zoom" typeId="eiki-lc-xt4-digital-zoom"/>
			<channel id="true-size" typeId="eiki-lc-xt4-true-size"/>
			<channel id="full-screen" typeId="eiki-lc-xt4-full-screen"/>
			<channel id="mounting" typeId="eiki-lc-xt4-mounting"/>
			<channel id="image-mode" typeId="eiki-lc-xt4-image-mode"/>
			<channel id="brightness" typeId="eiki-lc-xt4-brightness"/>
			<channel id="contrast" typeId="eiki-lc-xt4-contrast"/>
			<channel id="color" typeId="eiki-lc-xt4-color"/>
			<channel id="tint" typeId="eiki-lc-xt4-tint"/>
			<channel id="sharpness" typeId="eiki-lc-xt4-sharpness"/>
			<channel id="gamma" typeId="eiki-lc-xt4-gamma"/>
			<channel id="gamma-mode" typeId="eiki-lc-xt4-gamma-mode"/>
			<channel id="color-temperature" typeId="eiki-lc-xt4-color-temperature"/>
			<channel id="white-balance-red" typeId="eiki-lc-xt4-white-balance-red"/>
			<channel id="white-balance-green" typeId="eiki-lc-xt4-white-balance-green"/>
			<channel id="white-balance-blue" typeId="eiki-lc-xt4-white-balance-blue"/>
			<channel id="noise-reduction" typeId="eiki-lc-xt4-noise-reduction"/>
			<channel id="progressive" typeId="eiki-lc-xt4-progressive"/>
			<channel id="source" typeId="eiki-lc-xt4-source"/>
			<channel id="input-1-source" typeId="eiki-lc-xt4-input-1-source"/>
			<channel id="input-2-source" typeId="eiki-lc-xt4-input-2-source"/>
			<channel id="input-3-source" typeId="eiki-lc-xt4-input-3-source"/>
			<channel id="input-4-source" typeId="eiki-lc-xt4-input-4-source"/>
			<channel id="video-system" typeId="eiki-lc-xt4-video-system"/>
			<channel id="video-signal" typeId="eiki-lc-xt4-video-signal"/>
			<channel id="pc-mode" typeId="eiki-lc-xt4-pc-mode"/>
			<channel id="pc-modes-stored" typeId="eiki-lc-xt4-pc-modes-stored"/>
			<channel id="pc-signal" typeId="eiki-lc-xt4-pc-signal"/>
			<channel id="pc-original-signal" typeId="eiki-lc-xt4-pc-original-signal"/>
			<channel id="fine-sync" typeId="eiki-lc-xt4-fine-sync"/>
			<channel id="total-dots" typeId="eiki-lc-xt4-total-dots"/>
			<channel id="display-dots" typeId="eiki-lc-xt4-display-dots"/>
			<channel id="display-lines" typeId="eiki-lc-xt4-display-lines"/>
			<channel id="horizontal-position" typeId="eiki-lc-xt4-horizontal-position"/>
			<channel id="vertical-position" typeId="eiki-lc-xt4-vertical-position"/>
			<channel id="clamp-position" typeId="eiki-lc-xt4-clamp-position"/>
			<channel id="lamp-mode" typeId="eiki-lc-xt4-lamp-mode"/>
			<channel id="lamp-control" typeId="eiki-lc-xt4-lamp-control"/>
			<channel id="lamp-switching" typeId="eiki-lc-xt4-lamp-switching"/>
			<channel id="lamp-state" typeId="eiki-lc-xt4-lamp-state"/>
			<channel id="lamp-state-2" typeId="eiki-lc-xt4-lamp-state-2"/>
			<channel id="lamp-state-3" typeId="eiki-lc-xt4-lamp-state-3"/>
			<channel id="lamp-state-4" typeId="eiki-lc-xt4-lamp-state-4"/>
			<channel id="lamp-replace" typeId="eiki-lc-xt4-lamp-replace"/>
			<channel id="lamp-replace-2" typeId="eiki-lc-xt4-lamp-replace-2"/>
			<channel id="lamp-replace-3" typeId="eiki-lc-xt4-lamp-replace-3"/>
			<channel id="lamp-replace-4" typeId="eiki-lc-xt4-lamp-replace-4"/>
			<channel id="auto-power-on" typeId="eiki-lc-xt4-auto-power-on"/>
			<channel id="power-management" typeId="eiki-lc-xt4-power-management"/>
			<channel id="blue-background" typeId="eiki-lc-xt4-blue-background"/>
			<channel id="startup-logo" typeId="eiki-lc-xt4-startup-logo"/>
			<channel id="on-screen-display" typeId="eiki-lc-xt4-on-screen-display"/>
			<channel id="language" typeId="eiki-lc-xt4-language"/>
			<channel id="remote-code" typeId="eiki-lc-xt4-remote-code"/>
			<channel id="key-lock" typeId="eiki-lc-xt4-key-lock"/>
			<channel id="fan-speed" typeId="eiki-lc-xt4-fan-speed"/>
			<channel id="presentation-timer" typeId="eiki-lc-xt4-presentation-timer"/>
			<channel id="presentation-timer-state" typeId="eiki-lc-xt4-presentation-timer-state"/>
			<channel id="running-hours" typeId="eiki-lc-xt4-running-hours"/>
			<channel id="air-pressure" typeId="eiki-lc-xt4-air-pressure"/>
			<channel id="temperature-warning" typeId="eiki-lc-xt4-temperature-warning"/>
			<channel id="temperature-warning-2" typeId="eiki-lc-xt4-temperature-warning-2"/>
			<channel id="overheat-sensor" typeId="eiki-lc-xt4-overheat-sensor"/>
			<channel id="overheat-temperature" typeId="eiki-lc-xt4-overheat-temperature"/>
			<channel id="overheat-temperature-2" typeId="eiki-lc-xt4-overheat-temperature-2"/>
			<channel id="power-failure-points" typeId="eiki-lc-xt4-power-failure-points"/>
		</channels>
		<properties>
			<property name="thingTypeVersion">2</property>
		</properties>
		<representation-property>location</representation-property>
		<config-description>
			<parameter name="port" type="text" required="true">
				<context>serial-port</context>
				<label>@text/parameter.port.label</label>
				<description>@text/parameter.port.description</description>
				<limitToOptions>false</limitToOptions>
			</parameter>
			<parameter name="inputs" type="text">
				<label>@text/parameter.inputs.label</label>
				<description>@text/parameter.inputs.description</description>
				<advanced>true</advanced>
			</parameter>
			<parameter name="baudRate" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.baudRate.label</label>
				<description>@text/parameter.baudRate.description</description>
				<default>19200</default>
				<options>
					<option value="9600">9600</option>
					<option value="19200">19200</option>
				</options>
				<limitToOptions>false</limitToOptions>
			</parameter>
			<parameter name="address" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.address.label</label>
				<description>@text/parameter.address.description</description>
				<advanced>true</advanced>
			</parameter>
			<parameter name="password" type="text">
				<context>password</context>
				<label>@text/parameter.password.label</label>
				<description>@text/parameter.password.description</description>
				<advanced>true</advanced>
			</parameter>
			<parameter name="refreshInterval" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.refreshInterval.label</label>
				<description>@text/parameter.refreshInterval.description</description>
				<default>5</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="holdTime" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.holdTime.label</label>
				<description>@text/parameter.holdTime.description</description>
				<default>180</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="extraGap" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.extraGap.label</label>
				<description>@text/parameter.extraGap.description</description>
				<default>0</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="warmUpTime" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.warmUpTime.label</label>
				<description>@text/parameter.warmUpTime.description</description>
				<default>0</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="coolDownTime" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.coolDownTime.label</label>
				<description>@text/parameter.coolDownTime.description</description>
				<default>0</default>
				<advanced>true</advanced>
			</parameter>
			<parameter name="inputSwitchTime" type="text" pattern="(x){0}(?!\1)[\s\S]*|[\s\p{Z}\uFEFF\u200B]*([+\-\u2212]?[0-9]+(\.[0-9]*)?([eE][+\-]?[0-9]{1,3})?)?[\s\p{Z}]*">
				<label>@text/parameter.inputSwitchTime.label</label>
				<description>@text/parameter.inputSwitchTime.description</description>
				<default>0</default>
				<advanced>true</advanced>
			</parameter>
		</config-description>
	</thing-type>
	<channel-type id="eiki-lc-xt4-power">
		<item-type>Switch</item-type>
		<label>@text/channel.power.label</label>
		<description>@text/channel.power.description</description>
		<category>projector</category>
		<tags>
			<tag>Switch</tag>
			<tag>Power</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-power-state">
		<item-type>String</item-type>
		<label>@text/channel.power-state.label</label>
		<description>@text/channel.power-state.description</description>
		<category>projector</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="STANDBY">@text/option.STANDBY</option>
				<option value="WARMING_UP">@text/option.WARMING_UP</option>
				<option value="ON">@text/option.ON</option>
				<option value="COOLING_DOWN">@text/option.COOLING_DOWN</option>
				<option value="POWER_SAVE">@text/option.POWER_SAVE</option>
				<option value="FAULT">@text/option.FAULT</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-fault">
		<item-type>String</item-type>
		<label>@text/channel.fault.label</label>
		<description>@text/channel.fault.description</description>
		<category>error</category>
		<tags>
			<tag>Alarm</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="NONE">@text/option.fault.NONE</option>
				<option value="LAMP">@text/option.fault.LAMP</option>
				<option value="TEMPERATURE">@text/option.fault.TEMPERATURE</option>
				<option value="POWER">@text/option.fault.POWER</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-input">
		<item-type>String</item-type>
		<label>@text/channel.input.label</label>
		<description>@text/channel.input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="INPUT1">@text/option.INPUT1</option>
				<option value="INPUT2">@text/option.INPUT2</option>
				<option value="INPUT3">@text/option.INPUT3</option>
				<option value="INPUT4">@text/option.INPUT4</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-input-number" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.input-number.label</label>
		<description>@text/channel.input-number.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="4" step="1" pattern="%.0f">
			<options>
				<option value="1">@text/option.INPUT1</option>
				<option value="2">@text/option.INPUT2</option>
				<option value="3">@text/option.INPUT3</option>
				<option value="4">@text/option.INPUT4</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-pending-input">
		<item-type>String</item-type>
		<label>@text/channel.pending-input.label</label>
		<description>@text/channel.pending-input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="INPUT1">@text/option.INPUT1</option>
				<option value="INPUT2">@text/option.INPUT2</option>
				<option value="INPUT3">@text/option.INPUT3</option>
				<option value="INPUT4">@text/option.INPUT4</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-video-mute">
		<item-type>Switch</item-type>
		<label>@text/channel.video-mute.label</label>
		<description>@text/channel.video-mute.description</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-freeze">
		<item-type>Switch</item-type>
		<label>@text/channel.freeze.label</label>
		<description>@text/channel.freeze.description</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-key">
		<item-type>String</item-type>
		<label>@text/channel.key.label</label>
		<description>@text/channel.key.description</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="MENU">@text/option.MENU</option>
				<option value="MENU_OFF">@text/option.MENU_OFF</option>
				<option value="DISPLAY_CLEAR">@text/option.DISPLAY_CLEAR</option>
				<option value="UP">@text/option.UP</option>
				<option value="DOWN">@text/option.DOWN</option>
				<option value="LEFT">@text/option.LEFT</option>
				<option value="RIGHT">@text/option.RIGHT</option>
				<option value="ENTER">@text/option.ENTER</option>
				<option value="IMAGE">@text/option.IMAGE</option>
				<option value="AUTO_PC">@text/option.AUTO_PC</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-adjust">
		<item-type>String</item-type>
		<label>@text/channel.adjust.label</label>
		<description>@text/channel.adjust.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-keystone">
		<item-type>Number</item-type>
		<label>@text/channel.keystone.label</label>
		<description>@text/channel.keystone.description</description>
		<category>movecontrol</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-127" max="127" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-keystone-step" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.keystone-step.label</label>
		<description>@text/channel.keystone-step.description</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.UP</option>
				<option value="DOWN">@text/option.DOWN</option>
				<option value="UP_FAST">@text/option.UP_FAST</option>
				<option value="DOWN_FAST">@text/option.DOWN_FAST</option>
				<option value="RESET">@text/option.RESET</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-aspect" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.aspect.label</label>
		<description>@text/channel.aspect.description</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NORMAL">@text/option.NORMAL</option>
				<option value="WIDE">@text/option.WIDE</option>
				<option value="TRUE">@text/option.TRUE</option>
			</options>
		</state>
		<command>
			<options>
				<option value="NORMAL">@text/option.NORMAL</option>
				<option value="WIDE">@text/option.WIDE</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-hours">
		<item-type unitHint="h">Number:Time</item-type>
		<label>@text/channel.lamp-hours.label</label>
		<description>@text/channel.lamp-hours.description</description>
		<category>time</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Duration</tag>
		</tags>
		<state pattern="%.0f h" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-hours-2" advanced="true">
		<item-type unitHint="h">Number:Time</item-type>
		<label>@text/channel.lamp-hours-2.label</label>
		<category>time</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Duration</tag>
		</tags>
		<state pattern="%.0f h" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-hours-3" advanced="true">
		<item-type unitHint="h">Number:Time</item-type>
		<label>@text/channel.lamp-hours-3.label</label>
		<category>time</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Duration</tag>
		</tags>
		<state pattern="%.0f h" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-hours-4" advanced="true">
		<item-type unitHint="h">Number:Time</item-type>
		<label>@text/channel.lamp-hours-4.label</label>
		<category>time</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Duration</tag>
		</tags>
		<state pattern="%.0f h" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-temperature">
		<item-type unitHint="°C,°F">Number:Temperature</item-type>
		<label>@text/channel.temperature.label</label>
		<description>@text/channel.temperature.description</description>
		<category>temperature</category>
		<tags>
			<tag>Status</tag>
			<tag>Temperature</tag>
		</tags>
		<state pattern="%.1f %unit%" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-temperature-2" advanced="true">
		<item-type unitHint="°C,°F">Number:Temperature</item-type>
		<label>@text/channel.temperature-2.label</label>
		<category>temperature</category>
		<tags>
			<tag>Status</tag>
			<tag>Temperature</tag>
		</tags>
		<state pattern="%.1f %unit%" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-signal" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.signal.label</label>
		<description>@text/channel.signal.description</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-last-error">
		<item-type>String</item-type>
		<label>@text/channel.last-error.label</label>
		<description>@text/channel.last-error.description</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-message">
		<item-type>String</item-type>
		<label>@text/channel.message.label</label>
		<description>@text/channel.message.description</description>
		<category>text</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-failure" advanced="true">
		<kind>trigger</kind>
		<label>@text/channel.failure.label</label>
		<description>@text/channel.failure.description</description>
		<category>error</category>
		<event>
			<options>
				<option value="OFFLINE">@text/option.OFFLINE</option>
				<option value="STANDBY">@text/option.STANDBY</option>
				<option value="REFUSED">@text/option.REFUSED</option>
				<option value="NO_EFFECT">@text/option.NO_EFFECT</option>
				<option value="UNSURE">@text/option.UNSURE</option>
				<option value="BUSY">@text/option.BUSY</option>
			</options>
		</event>
	</channel-type>
	<channel-type id="eiki-lc-xt4-zoom" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.zoom.label</label>
		<description>@text/channel.zoom.description</description>
		<category>zoom</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="IN">@text/option.IN</option>
				<option value="OUT">@text/option.OUT</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-focus" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.focus.label</label>
		<description>@text/channel.focus.description</description>
		<category>zoom</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="FAR">@text/option.FAR</option>
				<option value="NEAR">@text/option.NEAR</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lens-shift" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lens-shift.label</label>
		<description>@text/channel.lens-shift.description</description>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.UP</option>
				<option value="DOWN">@text/option.DOWN</option>
				<option value="LEFT">@text/option.LEFT</option>
				<option value="RIGHT">@text/option.RIGHT</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-digital-zoom" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.digital-zoom.label</label>
		<category>zoom</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="IN">@text/option.IN</option>
				<option value="OUT">@text/option.OUT</option>
				<option value="RESET">@text/option.RESET</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-true-size" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.true-size.label</label>
		<description>@text/channel.true-size.description</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-full-screen" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.full-screen.label</label>
		<description>@text/channel.full-screen.description</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-mounting" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.mounting.label</label>
		<description>@text/channel.mounting.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="FRONT">@text/option.FRONT</option>
				<option value="REAR">@text/option.REAR</option>
				<option value="CEILING">@text/option.CEILING</option>
				<option value="CEILING_REAR">@text/option.CEILING_REAR</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-image-mode">
		<item-type>String</item-type>
		<label>@text/channel.image-mode.label</label>
		<description>@text/channel.image-mode.description</description>
		<category>cinema</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="STANDARD">@text/option.STANDARD</option>
				<option value="REAL">@text/option.REAL</option>
				<option value="CINEMA">@text/option.CINEMA</option>
				<option value="IMAGE1">@text/option.IMAGE1</option>
				<option value="IMAGE2">@text/option.IMAGE2</option>
				<option value="IMAGE3">@text/option.IMAGE3</option>
				<option value="IMAGE4">@text/option.IMAGE4</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-brightness" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.brightness.label</label>
		<category>sun</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-contrast" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.contrast.label</label>
		<category>sun</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-color" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.color.label</label>
		<description>@text/channel.color.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-tint" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.tint.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.sharpness.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="15" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-gamma" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.gamma.label</label>
		<category>sun</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="15" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-gamma-mode" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.gamma-mode.label</label>
		<description>@text/channel.gamma-mode.description</description>
		<category>sun</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="STANDARD">@text/option.STANDARD</option>
				<option value="REAL">@text/option.REAL</option>
				<option value="CINEMA">@text/option.CINEMA</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.color-temperature.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="EXTRA_LOW">@text/option.EXTRA_LOW</option>
				<option value="LOW">@text/option.LOW</option>
				<option value="MEDIUM">@text/option.MEDIUM</option>
				<option value="HIGH">@text/option.HIGH</option>
				<option value="USER">@text/option.USER</option>
			</options>
		</state>
		<command>
			<options>
				<option value="EXTRA_LOW">@text/option.EXTRA_LOW</option>
				<option value="LOW">@text/option.LOW</option>
				<option value="MEDIUM">@text/option.MEDIUM</option>
				<option value="HIGH">@text/option.HIGH</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-white-balance-red" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.white-balance-red.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-white-balance-green" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.white-balance-green.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-white-balance-blue" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.white-balance-blue.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-noise-reduction" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.noise-reduction.label</label>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-progressive" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.progressive.label</label>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.source.label</label>
		<description>@text/channel.source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
				<option value="SDI">@text/option.SDI</option>
				<option value="NONE">@text/option.NONE</option>
			</options>
		</state>
		<command>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-input-1-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-1-source.label</label>
		<description>@text/channel.input-1-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
				<option value="SDI">@text/option.SDI</option>
				<option value="NONE">@text/option.NONE</option>
				<option value="NO_BOARD">@text/option.NO_BOARD</option>
			</options>
		</state>
		<command>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-input-2-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-2-source.label</label>
		<description>@text/channel.input-2-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
				<option value="SDI">@text/option.SDI</option>
				<option value="NONE">@text/option.NONE</option>
				<option value="NO_BOARD">@text/option.NO_BOARD</option>
			</options>
		</state>
		<command>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-input-3-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-3-source.label</label>
		<description>@text/channel.input-3-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
				<option value="SDI">@text/option.SDI</option>
				<option value="NONE">@text/option.NONE</option>
				<option value="NO_BOARD">@text/option.NO_BOARD</option>
			</options>
		</state>
		<command>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-input-4-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-4-source.label</label>
		<description>@text/channel.input-4-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
				<option value="SDI">@text/option.SDI</option>
				<option value="NONE">@text/option.NONE</option>
				<option value="NO_BOARD">@text/option.NO_BOARD</option>
			</options>
		</state>
		<command>
			<options>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="YC">@text/option.YC</option>
				<option value="YPBPR">@text/option.YPBPR</option>
				<option value="YCBCR">@text/option.YCBCR</option>
				<option value="SDI1">@text/option.SDI1</option>
				<option value="SDI2">@text/option.SDI2</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="HDCP">@text/option.HDCP</option>
				<option value="HD_SDI">@text/option.HD_SDI</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-video-system" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.video-system.label</label>
		<description>@text/channel.video-system.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">@text/option.AUTO</option>
				<option value="NTSC">@text/option.NTSC</option>
				<option value="NTSC443">@text/option.NTSC443</option>
				<option value="PAL">@text/option.PAL</option>
				<option value="SECAM">@text/option.SECAM</option>
				<option value="PAL_M">@text/option.PAL_M</option>
				<option value="PAL_N">@text/option.PAL_N</option>
				<option value="1080I60">@text/option.1080I60</option>
				<option value="1080I50">@text/option.1080I50</option>
				<option value="1035I">@text/option.1035I</option>
				<option value="720P">@text/option.720P</option>
				<option value="575P">@text/option.575P</option>
				<option value="480P">@text/option.480P</option>
				<option value="575I">@text/option.575I</option>
				<option value="480I">@text/option.480I</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-video-signal" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.video-signal.label</label>
		<description>@text/channel.video-signal.description</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="1080I60">@text/option.1080I60</option>
				<option value="1080I50">@text/option.1080I50</option>
				<option value="1035I">@text/option.1035I</option>
				<option value="720P">@text/option.720P</option>
				<option value="575P">@text/option.575P</option>
				<option value="480P">@text/option.480P</option>
				<option value="575I">@text/option.575I</option>
				<option value="480I">@text/option.480I</option>
				<option value="NONE">@text/option.video-signal.NONE</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-pc-mode" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.pc-mode.label</label>
		<description>@text/channel.pc-mode.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="MODE1">@text/option.MODE1</option>
				<option value="MODE2">@text/option.MODE2</option>
				<option value="MODE3">@text/option.MODE3</option>
				<option value="MODE4">@text/option.MODE4</option>
				<option value="MODE5">@text/option.MODE5</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-pc-modes-stored" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.pc-modes-stored.label</label>
		<description>@text/channel.pc-modes-stored.description</description>
		<category>settings</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-pc-signal" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.pc-signal.label</label>
		<description>@text/channel.pc-signal.description</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-pc-original-signal" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.pc-original-signal.label</label>
		<description>@text/channel.pc-original-signal.description</description>
		<category>qualityofservice</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-fine-sync" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.fine-sync.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="31" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-total-dots" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.total-dots.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
		</tags>
		<state min="100" max="9999" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-display-dots" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.display-dots.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
		</tags>
		<state min="100" max="9999" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-display-lines" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.display-lines.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
		</tags>
		<state min="100" max="9999" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-horizontal-position" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.horizontal-position.label</label>
		<category>movecontrol</category>
		<tags>
			<tag>Setpoint</tag>
		</tags>
		<state min="0" max="9899" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-vertical-position" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.vertical-position.label</label>
		<category>movecontrol</category>
		<tags>
			<tag>Setpoint</tag>
		</tags>
		<state min="0" max="9899" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-clamp-position" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.clamp-position.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="127" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-mode" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-mode.label</label>
		<description>@text/channel.lamp-mode.description</description>
		<category>lightbulb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="FULL">@text/option.lamp-mode.FULL</option>
				<option value="HALF">@text/option.lamp-mode.HALF</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-control" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-control.label</label>
		<description>@text/channel.lamp-control.description</description>
		<category>lightbulb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NORMAL">@text/option.NORMAL</option>
				<option value="ECO">@text/option.ECO</option>
				<option value="AUTO">@text/option.AUTO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-switching" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.lamp-switching.label</label>
		<description>@text/channel.lamp-switching.description</description>
		<category>lightbulb</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-state" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-state.label</label>
		<description>@text/channel.lamp-state.description</description>
		<category>lightbulb</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="ON">@text/option.ON</option>
				<option value="OFF">@text/option.OFF</option>
				<option value="FAILED">@text/option.FAILED</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-state-2" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-state-2.label</label>
		<category>lightbulb</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="ON">@text/option.ON</option>
				<option value="OFF">@text/option.OFF</option>
				<option value="FAILED">@text/option.FAILED</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-state-3" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-state-3.label</label>
		<category>lightbulb</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="ON">@text/option.ON</option>
				<option value="OFF">@text/option.OFF</option>
				<option value="FAILED">@text/option.FAILED</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-state-4" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-state-4.label</label>
		<category>lightbulb</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="ON">@text/option.ON</option>
				<option value="OFF">@text/option.OFF</option>
				<option value="FAILED">@text/option.FAILED</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-replace" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.lamp-replace.label</label>
		<description>@text/channel.lamp-replace.description</description>
		<category>alarm</category>
		<tags>
			<tag>Alarm</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-replace-2" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.lamp-replace-2.label</label>
		<category>alarm</category>
		<tags>
			<tag>Alarm</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-replace-3" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.lamp-replace-3.label</label>
		<category>alarm</category>
		<tags>
			<tag>Alarm</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-lamp-replace-4" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.lamp-replace-4.label</label>
		<category>alarm</category>
		<tags>
			<tag>Alarm</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-auto-power-on" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.auto-power-on.label</label>
		<description>@text/channel.auto-power-on.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-power-management" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.power-management.label</label>
		<description>@text/channel.power-management.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">@text/option.OFF</option>
				<option value="ON">@text/option.ON</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-blue-background" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.blue-background.label</label>
		<description>@text/channel.blue-background.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-startup-logo" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.startup-logo.label</label>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-on-screen-display" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.on-screen-display.label</label>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-language" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.language.label</label>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ENGLISH">@text/option.ENGLISH</option>
				<option value="GERMAN">@text/option.GERMAN</option>
				<option value="FRENCH">@text/option.FRENCH</option>
				<option value="ITALIAN">@text/option.ITALIAN</option>
				<option value="SPANISH">@text/option.SPANISH</option>
				<option value="PORTUGUESE">@text/option.PORTUGUESE</option>
				<option value="DUTCH">@text/option.DUTCH</option>
				<option value="SWEDISH">@text/option.SWEDISH</option>
				<option value="JAPANESE">@text/option.JAPANESE</option>
				<option value="CHINESE">@text/option.CHINESE</option>
				<option value="KOREAN">@text/option.KOREAN</option>
				<option value="RUSSIAN">@text/option.RUSSIAN</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-remote-code" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.remote-code.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
		</tags>
		<state min="1" max="8" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-key-lock" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.key-lock.label</label>
		<description>@text/channel.key-lock.description</description>
		<category>lock</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NONE">@text/option.key-lock.NONE</option>
				<option value="REMOTE">@text/option.key-lock.REMOTE</option>
				<option value="PANEL">@text/option.key-lock.PANEL</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-fan-speed" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.fan-speed.label</label>
		<category>fan</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="NORMAL">@text/option.NORMAL</option>
				<option value="MAX">@text/option.MAX</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-presentation-timer" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.presentation-timer.label</label>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="START">@text/option.START</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-presentation-timer-state" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.presentation-timer-state.label</label>
		<category>time</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="RUNNING">@text/option.RUNNING</option>
				<option value="PAUSED">@text/option.PAUSED</option>
				<option value="OFF">@text/option.OFF</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-running-hours" advanced="true">
		<item-type unitHint="h">Number:Time</item-type>
		<label>@text/channel.running-hours.label</label>
		<description>@text/channel.running-hours.description</description>
		<category>time</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Duration</tag>
		</tags>
		<state pattern="%.0f h" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-air-pressure" advanced="true">
		<item-type unitHint="hPa">Number:Pressure</item-type>
		<label>@text/channel.air-pressure.label</label>
		<category>pressure</category>
		<tags>
			<tag>Measurement</tag>
			<tag>Pressure</tag>
		</tags>
		<state pattern="%.0f hPa" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-temperature-warning" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.temperature-warning.label</label>
		<description>@text/channel.temperature-warning.description</description>
		<category>alarm</category>
		<tags>
			<tag>Alarm</tag>
			<tag>Temperature</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-temperature-warning-2" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.temperature-warning-2.label</label>
		<category>alarm</category>
		<tags>
			<tag>Alarm</tag>
			<tag>Temperature</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-overheat-sensor" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.overheat-sensor.label</label>
		<description>@text/channel.overheat-sensor.description</description>
		<category>alarm</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="NONE">@text/option.overheat-sensor.NONE</option>
				<option value="SENSOR_1">@text/option.SENSOR_1</option>
				<option value="SENSOR_2">@text/option.SENSOR_2</option>
				<option value="BOTH">@text/option.BOTH</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-overheat-temperature" advanced="true">
		<item-type unitHint="°C,°F">Number:Temperature</item-type>
		<label>@text/channel.overheat-temperature.label</label>
		<description>@text/channel.overheat-temperature.description</description>
		<category>temperature</category>
		<tags>
			<tag>Status</tag>
			<tag>Temperature</tag>
		</tags>
		<state pattern="%.1f %unit%" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-overheat-temperature-2" advanced="true">
		<item-type unitHint="°C,°F">Number:Temperature</item-type>
		<label>@text/channel.overheat-temperature-2.label</label>
		<category>temperature</category>
		<tags>
			<tag>Status</tag>
			<tag>Temperature</tag>
		</tags>
		<state pattern="%.1f %unit%" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-xt4-power-failure-points" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.power-failure-points.label</label>
		<description>@text/channel.power-failure-points.description</description>
		<category>error</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
</thing-description:thing-descriptions>
