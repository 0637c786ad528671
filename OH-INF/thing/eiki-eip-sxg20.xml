<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<thing-description:thing-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:thing-description="https://openhab.org/schemas/thing-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd" bindingId="serialprojector">
	<thing-type id="eiki-eip-sxg20">
		<label>@text/model.eiki-eip-sxg20.label</label>
		<description>@text/model.eiki-eip-sxg20.description</description>
		<category>projector</category>
		<channels>
			<channel id="power" typeId="eiki-eip-sxg20-power"/>
			<channel id="power-state" typeId="eiki-eip-sxg20-power-state"/>
			<channel id="fault" typeId="eiki-eip-sxg20-fault"/>
			<channel id="input" typeId="eiki-eip-sxg20-input"/>
			<channel id="input-number" typeId="eiki-eip-sxg20-input-number"/>
			<channel id="pending-input" typeId="eiki-eip-sxg20-pending-input"/>
			<channel id="video-mute" typeId="eiki-eip-sxg20-video-mute"/>
			<channel id="freeze" typeId="eiki-eip-sxg20-freeze"/>
			<channel id="key" typeId="eiki-eip-sxg20-key"/>
			<channel id="adjust" typeId="eiki-eip-sxg20-adjust"/>
			<channel id="keystone-step" typeId="eiki-eip-sxg20-keystone-step"/>
			<channel id="aspect" typeId="eiki-eip-sxg20-aspect"/>
			<channel id="lamp-hours" typeId="eiki-eip-sxg20-lamp-hours"/>
			<channel id="lamp-hours-2" typeId="eiki-eip-sxg20-lamp-hours-2"/>
			<channel id="temperature" typeId="eiki-eip-sxg20-temperature"/>
			<channel id="temperature-2" typeId="eiki-eip-sxg20-temperature-2"/>
			<channel id="temperature-3" typeId="eiki-eip-sxg20-temperature-3"/>
			<channel id="last-error" typeId="eiki-eip-sxg20-last-error"/>
			<channel id="message" typeId="eiki-eip-sxg20-message"/>
			<channel id="failure" typeId="eiki-eip-sxg20-failure"/>
			<channel id="zoom" typeId="eiki-eip-sxg20-zoom"/>
			<channel id="focus" typeId="eiki-eip-sxg20-focus"/>
			<channel id="lens-shift" typeId="eiki-eip-sxg20-lens-shift"/>
			<channel id="digital-zoom" typeId="eiki-eip-sxg20-digital-zoom"/>
			<channel id="mounting" typeId="eiki-eip-sxg20-mounting"/>
			<channel id="lamp-mode" typeId="eiki-eip-sxg20-lamp-mode"/>
			<channel id="lamp-state" typeId="eiki-eip-sxg20-lamp-state"/>
			<channel id="lamp-state-2" typeId="eiki-eip-sxg20-lamp-state-2"/>
			<channel id="presentation-timer" typeId="eiki-eip-sxg20-presentation-timer"/>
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
	<channel-type id="eiki-eip-sxg20-power">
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
	<channel-type id="eiki-eip-sxg20-power-state">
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
	<channel-type id="eiki-eip-sxg20-fault">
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
	<channel-type id="eiki-eip-sxg20-input">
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
	<channel-type id="eiki-eip-sxg20-input-number" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-pending-input">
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
	<channel-type id="eiki-eip-sxg20-video-mute">
		<item-type>Switch</item-type>
		<label>@text/channel.video-mute.label</label>
		<description>@text/channel.video-mute.description</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-freeze">
		<item-type>Switch</item-type>
		<label>@text/channel.freeze.label</label>
		<description>@text/channel.freeze.description</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-key">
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
	<channel-type id="eiki-eip-sxg20-adjust">
		<item-type>String</item-type>
		<label>@text/channel.adjust.label</label>
		<description>@text/channel.adjust.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-keystone-step">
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
				<option value="LEFT">@text/option.LEFT</option>
				<option value="RIGHT">@text/option.RIGHT</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-aspect">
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
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-lamp-hours">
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
	<channel-type id="eiki-eip-sxg20-lamp-hours-2" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-temperature">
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
	<channel-type id="eiki-eip-sxg20-temperature-2" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-temperature-3" advanced="true">
		<item-type unitHint="°C,°F">Number:Temperature</item-type>
		<label>@text/channel.temperature-3.label</label>
		<category>temperature</category>
		<tags>
			<tag>Status</tag>
			<tag>Temperature</tag>
		</tags>
		<state pattern="%.1f %unit%" readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-last-error">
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
	<channel-type id="eiki-eip-sxg20-message">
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
	<channel-type id="eiki-eip-sxg20-failure" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-zoom" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-focus" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-lens-shift" advanced="true">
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
	<channel-type id="eiki-eip-sxg20-digital-zoom" advanced="true">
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
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-mounting" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.mounting.label</label>
		<description>@text/channel.mounting.description</description>
		<category>settings</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="FRONT">@text/option.FRONT</option>
				<option value="REAR">@text/option.REAR</option>
				<option value="CEILING">@text/option.CEILING</option>
				<option value="CEILING_REAR">@text/option.CEILING_REAR</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-lamp-mode" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.lamp-mode.label</label>
		<description>@text/channel.lamp-mode.description</description>
		<category>lightbulb</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="FULL">@text/option.lamp-mode.FULL</option>
				<option value="LAMP_1">@text/option.LAMP_1</option>
				<option value="LAMP_2">@text/option.LAMP_2</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-lamp-state" advanced="true">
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
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-lamp-state-2" advanced="true">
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
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-eip-sxg20-presentation-timer" advanced="true">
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
</thing-description:thing-descriptions>
