<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<thing-description:thing-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:thing-description="https://openhab.org/schemas/thing-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd" bindingId="serialprojector">
	<thing-type id="eiki-lc-x85">
		<label>@text/model.eiki-lc-x85.label</label>
		<description>@text/model.eiki-lc-x85.description</description>
		<category>projector</category>
		<channels>
			<channel id="power" typeId="eiki-lc-x85-power"/>
			<channel id="power-state" typeId="eiki-lc-x85-power-state"/>
			<channel id="fault" typeId="eiki-lc-x85-fault"/>
			<channel id="input" typeId="eiki-lc-x85-input"/>
			<channel id="input-number" typeId="eiki-lc-x85-input-number"/>
			<channel id="pending-input" typeId="eiki-lc-x85-pending-input"/>
			<channel id="video-mute" typeId="eiki-lc-x85-video-mute"/>
			<channel id="freeze" typeId="eiki-lc-x85-freeze"/>
			<channel id="mute" typeId="eiki-lc-x85-mute"/>
			<channel id="volume-step" typeId="eiki-lc-x85-volume-step"/>
			<channel id="key" typeId="eiki-lc-x85-key"/>
			<channel id="adjust" typeId="eiki-lc-x85-adjust"/>
			<channel id="keystone-step" typeId="eiki-lc-x85-keystone-step"/>
			<channel id="aspect" typeId="eiki-lc-x85-aspect"/>
			<channel id="lamp-hours" typeId="eiki-lc-x85-lamp-hours"/>
			<channel id="temperature" typeId="eiki-lc-x85-temperature"/>
			<channel id="temperature-2" typeId="eiki-lc-x85-temperature-2"/>
			<channel id="temperature-3" typeId="eiki-lc-x85-temperature-3"/>
			<channel id="last-error" typeId="eiki-lc-x85-last-error"/>
			<channel id="message" typeId="eiki-lc-x85-message"/>
			<channel id="failure" typeId="eiki-lc-x85-failure"/>
			<channel id="zoom" typeId="eiki-lc-x85-zoom"/>
			<channel id="focus" typeId="eiki-lc-x85-focus"/>
			<channel id="lens-shift" typeId="eiki-lc-x85-lens-shift"/>
			<channel id="digital-zoom" typeId="eiki-lc-x85-digital-zoom"/>
			<channel id="mounting" typeId="eiki-lc-x85-mounting"/>
			<channel id="brightness-step" typeId="eiki-lc-x85-brightness-step"/>
			<channel id="input-1-source" typeId="eiki-lc-x85-input-1-source"/>
			<channel id="input-2-source" typeId="eiki-lc-x85-input-2-source"/>
			<channel id="input-3-source" typeId="eiki-lc-x85-input-3-source"/>
			<channel id="lamp-state" typeId="eiki-lc-x85-lamp-state"/>
			<channel id="auto-power-on" typeId="eiki-lc-x85-auto-power-on"/>
			<channel id="power-management" typeId="eiki-lc-x85-power-management"/>
			<channel id="presentation-timer" typeId="eiki-lc-x85-presentation-timer"/>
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
	<channel-type id="eiki-lc-x85-power">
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
	<channel-type id="eiki-lc-x85-power-state">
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
	<channel-type id="eiki-lc-x85-fault">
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
	<channel-type id="eiki-lc-x85-input">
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
				<option value="NETWORK">@text/option.NETWORK</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-input-number" advanced="true">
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
				<option value="4">@text/option.NETWORK</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-pending-input">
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
				<option value="NETWORK">@text/option.NETWORK</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-video-mute">
		<item-type>Switch</item-type>
		<label>@text/channel.video-mute.label</label>
		<description>@text/channel.video-mute.description</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-freeze" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.freeze.label</label>
		<description>@text/channel.freeze.description</description>
		<category>mediacontrol</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-mute">
		<item-type>Switch</item-type>
		<label>@text/channel.mute.label</label>
		<description>@text/channel.mute.description</description>
		<category>soundvolume_mute</category>
		<tags>
			<tag>Switch</tag>
			<tag>SoundVolume</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-volume-step">
		<item-type>String</item-type>
		<label>@text/channel.volume-step.label</label>
		<description>@text/channel.volume-step.description</description>
		<category>soundvolume</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.volume-step.UP</option>
				<option value="DOWN">@text/option.volume-step.DOWN</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-key">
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
				<option value="COLOR_MANAGEMENT">@text/option.COLOR_MANAGEMENT</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-adjust">
		<item-type>String</item-type>
		<label>@text/channel.adjust.label</label>
		<description>@text/channel.adjust.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-keystone-step">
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
	<channel-type id="eiki-lc-x85-aspect" advanced="true">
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
	<channel-type id="eiki-lc-x85-lamp-hours">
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
	<channel-type id="eiki-lc-x85-temperature">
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
	<channel-type id="eiki-lc-x85-temperature-2" advanced="true">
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
	<channel-type id="eiki-lc-x85-temperature-3" advanced="true">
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
	<channel-type id="eiki-lc-x85-last-error">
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
	<channel-type id="eiki-lc-x85-message">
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
	<channel-type id="eiki-lc-x85-failure" advanced="true">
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
	<channel-type id="eiki-lc-x85-zoom" advanced="true">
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
	<channel-type id="eiki-lc-x85-focus" advanced="true">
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
	<channel-type id="eiki-lc-x85-lens-shift" advanced="true">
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
	<channel-type id="eiki-lc-x85-digital-zoom" advanced="true">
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
	<channel-type id="eiki-lc-x85-mounting" advanced="true">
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
	<channel-type id="eiki-lc-x85-brightness-step" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.brightness-step.label</label>
		<category>sun</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.brightness-step.UP</option>
				<option value="DOWN">@text/option.brightness-step.DOWN</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-input-1-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-1-source.label</label>
		<description>@text/channel.input-1-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="ANALOG">@text/option.ANALOG</option>
				<option value="SCART">@text/option.SCART</option>
				<option value="DIGITAL">@text/option.DIGITAL</option>
				<option value="HDCP">@text/option.HDCP</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-input-2-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-2-source.label</label>
		<description>@text/channel.input-2-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="COMPONENT">@text/option.COMPONENT</option>
				<option value="RGB">@text/option.RGB</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-input-3-source" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.input-3-source.label</label>
		<description>@text/channel.input-3-source.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
				<option value="COMPONENT">@text/option.COMPONENT</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-lamp-state" advanced="true">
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
	<channel-type id="eiki-lc-x85-auto-power-on" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.auto-power-on.label</label>
		<description>@text/channel.auto-power-on.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-power-management" advanced="true">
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
				<option value="READY">@text/option.READY</option>
				<option value="SHUTDOWN">@text/option.SHUTDOWN</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="eiki-lc-x85-presentation-timer" advanced="true">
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
