<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<thing-description:thing-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:thing-description="https://openhab.org/schemas/thing-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd" bindingId="serialprojector">
	<thing-type id="mitsubishi-hc6000">
		<label>@text/model.mitsubishi-hc6000.label</label>
		<description>@text/model.mitsubishi-hc6000.description</description>
		<category>projector</category>
		<channels>
			<channel id="power" typeId="mitsubishi-hc6000-power"/>
			<channel id="power-state" typeId="mitsubishi-hc6000-power-state"/>
			<channel id="input" typeId="mitsubishi-hc6000-input"/>
			<channel id="input-number" typeId="mitsubishi-hc6000-input-number"/>
			<channel id="pending-input" typeId="mitsubishi-hc6000-pending-input"/>
			<channel id="key" typeId="mitsubishi-hc6000-key"/>
			<channel id="adjust" typeId="mitsubishi-hc6000-adjust"/>
			<channel id="keystone" typeId="mitsubishi-hc6000-keystone"/>
			<channel id="aspect" typeId="mitsubishi-hc6000-aspect"/>
			<channel id="lamp-hours" typeId="mitsubishi-hc6000-lamp-hours"/>
			<channel id="signal" typeId="mitsubishi-hc6000-signal"/>
			<channel id="last-error" typeId="mitsubishi-hc6000-last-error"/>
			<channel id="message" typeId="mitsubishi-hc6000-message"/>
			<channel id="failure" typeId="mitsubishi-hc6000-failure"/>
			<channel id="focus-zoom-lock" typeId="mitsubishi-hc6000-focus-zoom-lock"/>
			<channel id="lens-shift-lock" typeId="mitsubishi-hc6000-lens-shift-lock"/>
			<channel id="screen-size" typeId="mitsubishi-hc6000-screen-size"/>
			<channel id="vertical-location" typeId="mitsubishi-hc6000-vertical-location"/>
			<channel id="mounting" typeId="mitsubishi-hc6000-mounting"/>
			<channel id="overscan" typeId="mitsubishi-hc6000-overscan"/>
			<channel id="shutter-top" typeId="mitsubishi-hc6000-shutter-top"/>
			<channel id="shutter-bottom" typeId="mitsubishi-hc6000-shutter-bottom"/>
			<channel id="shutter-left" typeId="mitsubishi-hc6000-shutter-left"/>
			<channel id="shutter-right" typeId="mitsubishi-hc6000-shutter-right"/>
			<channel id="test-pattern" typeId="mitsubishi-hc6000-test-pattern"/>
			<channel id="brightness" typeId="mitsubishi-hc6000-brightness"/>
			<channel id="contrast" typeId="mitsubishi-hc6000-contrast"/>
			<channel id="color" typeId="mitsubishi-hc6000-color"/>
			<channel id="tint" typeId="mitsubishi-hc6000-tint"/>
			<channel id="sharpness" typeId="mitsubishi-hc6000-sharpness"/>
			<channel id="gamma-mode" typeId="mitsubishi-hc6000-gamma-mode"/>
			<channel id="color-temperature" typeId="mitsubishi-hc6000-color-temperature"/>
			<channel id="user-contrast-red" typeId="mitsubishi-hc6000-user-contrast-red"/>
			<channel id="user-contrast-green" typeId="mitsubishi-hc6000-user-contrast-green"/>
			<channel id="user-contrast-blue" typeId="mitsubishi-hc6000-user-contrast-blue"/>
			<channel id="user-brightness-red" typeId="mitsubishi-hc6000-user-brightness-red"/>
			<channel id="user-brightness-green" typeId="mitsubishi-hc6000-user-brightness-green"/>
			<channel id="user-brightness-blue" typeId="mitsubishi-hc6000-user-brightness-blue"/>
			<channel id="temporal-noise-reduction" typeId="mitsubishi-hc6000-temporal-noise-reduction"/>
			<channel id="mosquito-noise-reduction" typeId="mitsubishi-hc6000-mosquito-noise-reduction"/>
			<channel id="block-noise-reduction" typeId="mitsubishi-hc6000-block-noise-reduction"/>
			<channel id="color-edges" typeId="mitsubishi-hc6000-color-edges"/>
			<channel id="cinema-mode" typeId="mitsubishi-hc6000-cinema-mode"/>
			<channel id="auto-iris" typeId="mitsubishi-hc6000-auto-iris"/>
			<channel id="option-filter" typeId="mitsubishi-hc6000-option-filter"/>
			<channel id="input-level" typeId="mitsubishi-hc6000-input-level"/>
			<channel id="setup-level" typeId="mitsubishi-hc6000-setup-level"/>
			<channel id="video-system" typeId="mitsubishi-hc6000-video-system"/>
			<channel id="computer-input" typeId="mitsubishi-hc6000-computer-input"/>
			<channel id="scart-input" typeId="mitsubishi-hc6000-scart-input"/>
			<channel id="fine-sync" typeId="mitsubishi-hc6000-fine-sync"/>
			<channel id="horizontal-position-step" typeId="mitsubishi-hc6000-horizontal-position-step"/>
			<channel id="vertical-position-step" typeId="mitsubishi-hc6000-vertical-position-step"/>
			<channel id="tracking-step" typeId="mitsubishi-hc6000-tracking-step"/>
			<channel id="clamp-position" typeId="mitsubishi-hc6000-clamp-position"/>
			<channel id="clamp-width" typeId="mitsubishi-hc6000-clamp-width"/>
			<channel id="hold" typeId="mitsubishi-hc6000-hold"/>
			<channel id="hold-begin" typeId="mitsubishi-hc6000-hold-begin"/>
			<channel id="hold-end" typeId="mitsubishi-hc6000-hold-end"/>
			<channel id="vertical-sync" typeId="mitsubishi-hc6000-vertical-sync"/>
			<channel id="low-pass-filter" typeId="mitsubishi-hc6000-low-pass-filter"/>
			<channel id="lamp-mode" typeId="mitsubishi-hc6000-lamp-mode"/>
			<channel id="auto-power-on" typeId="mitsubishi-hc6000-auto-power-on"/>
			<channel id="auto-power-off" typeId="mitsubishi-hc6000-auto-power-off"/>
			<channel id="power-lock" typeId="mitsubishi-hc6000-power-lock"/>
			<channel id="blue-background" typeId="mitsubishi-hc6000-blue-background"/>
			<channel id="startup-logo" typeId="mitsubishi-hc6000-startup-logo"/>
			<channel id="menu-position" typeId="mitsubishi-hc6000-menu-position"/>
			<channel id="language" typeId="mitsubishi-hc6000-language"/>
			<channel id="trigger-out" typeId="mitsubishi-hc6000-trigger-out"/>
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
				<default>9600</default>
				<options>
					<option value="9600">9600</option>
				</options>
				<limitToOptions>false</limitToOptions>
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
	<channel-type id="mitsubishi-hc6000-power">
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
	<channel-type id="mitsubishi-hc6000-power-state">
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
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-input">
		<item-type>String</item-type>
		<label>@text/channel.input.label</label>
		<description>@text/channel.input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="COMPUTER">@text/option.COMPUTER</option>
				<option value="COMPONENT">@text/option.COMPONENT</option>
				<option value="HDMI1">@text/option.HDMI1</option>
				<option value="HDMI2">@text/option.HDMI2</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-input-number" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.input-number.label</label>
		<description>@text/channel.input-number.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state min="1" max="6" step="1" pattern="%.0f">
			<options>
				<option value="1">@text/option.COMPUTER</option>
				<option value="2">@text/option.COMPONENT</option>
				<option value="3">@text/option.HDMI1</option>
				<option value="4">@text/option.HDMI2</option>
				<option value="5">@text/option.VIDEO</option>
				<option value="6">@text/option.SVIDEO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-pending-input">
		<item-type>String</item-type>
		<label>@text/channel.pending-input.label</label>
		<description>@text/channel.pending-input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true">
			<options>
				<option value="COMPUTER">@text/option.COMPUTER</option>
				<option value="COMPONENT">@text/option.COMPONENT</option>
				<option value="HDMI1">@text/option.HDMI1</option>
				<option value="HDMI2">@text/option.HDMI2</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="SVIDEO">@text/option.SVIDEO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-key">
		<item-type>String</item-type>
		<label>@text/channel.key.label</label>
		<description>@text/channel.key.description</description>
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
				<option value="MENU">@text/option.MENU</option>
				<option value="ENTER">@text/option.ENTER</option>
				<option value="AUTO_POSITION">@text/option.AUTO_POSITION</option>
				<option value="ASPECT">@text/option.ASPECT</option>
				<option value="MEMORY1">@text/option.MEMORY1</option>
				<option value="MEMORY2">@text/option.MEMORY2</option>
				<option value="MEMORY3">@text/option.MEMORY3</option>
				<option value="CONTRAST">@text/option.CONTRAST</option>
				<option value="BRIGHTNESS">@text/option.BRIGHTNESS</option>
				<option value="COLOR_TEMPERATURE">@text/option.COLOR_TEMPERATURE</option>
				<option value="GAMMA">@text/option.GAMMA</option>
				<option value="SHARPNESS">@text/option.SHARPNESS</option>
				<option value="AUTO_IRIS">@text/option.AUTO_IRIS</option>
				<option value="COLOR">@text/option.COLOR</option>
				<option value="ZOOM_FOCUS">@text/option.ZOOM_FOCUS</option>
				<option value="LENS_SHIFT">@text/option.LENS_SHIFT</option>
				<option value="NOISE_REDUCTION">@text/option.NOISE_REDUCTION</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-adjust">
		<item-type>String</item-type>
		<label>@text/channel.adjust.label</label>
		<description>@text/channel.adjust.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-keystone">
		<item-type>Number</item-type>
		<label>@text/channel.keystone.label</label>
		<description>@text/channel.keystone.description</description>
		<category>movecontrol</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-15" max="15" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-aspect">
		<item-type>String</item-type>
		<label>@text/channel.aspect.label</label>
		<description>@text/channel.aspect.description</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">@text/option.AUTO</option>
				<option value="NORMAL">@text/option.NORMAL</option>
				<option value="WIDE">@text/option.WIDE</option>
				<option value="ZOOM1">@text/option.ZOOM1</option>
				<option value="ZOOM2">@text/option.ZOOM2</option>
				<option value="STRETCH">@text/option.STRETCH</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-lamp-hours">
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
	<channel-type id="mitsubishi-hc6000-signal">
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
	<channel-type id="mitsubishi-hc6000-last-error">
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
	<channel-type id="mitsubishi-hc6000-message">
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
	<channel-type id="mitsubishi-hc6000-failure" advanced="true">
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
	<channel-type id="mitsubishi-hc6000-focus-zoom-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.focus-zoom-lock.label</label>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-lens-shift-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.lens-shift-lock.label</label>
		<category>lock</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-screen-size" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.screen-size.label</label>
		<description>@text/channel.screen-size.description</description>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="WIDE">@text/option.screen-size.WIDE</option>
				<option value="CINEMA_SCOPE">@text/option.CINEMA_SCOPE</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-vertical-location" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.vertical-location.label</label>
		<description>@text/channel.vertical-location.description</description>
		<category>movecontrol</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-26" max="26" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-mounting" advanced="true">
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
				<option value="CEILING_REAR">@text/option.CEILING_REAR</option>
				<option value="CEILING">@text/option.CEILING</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-overscan" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.overscan.label</label>
		<description>@text/channel.overscan.description</description>
		<category>screen</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="10" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-shutter-top" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.shutter-top.label</label>
		<description>@text/channel.shutter-top.description</description>
		<category>screen</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="32" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-shutter-bottom" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.shutter-bottom.label</label>
		<description>@text/channel.shutter-bottom.description</description>
		<category>screen</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="32" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-shutter-left" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.shutter-left.label</label>
		<description>@text/channel.shutter-left.description</description>
		<category>screen</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="95" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-shutter-right" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.shutter-right.label</label>
		<description>@text/channel.shutter-right.description</description>
		<category>screen</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="95" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-test-pattern" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.test-pattern.label</label>
		<category>screen</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">@text/option.OFF</option>
				<option value="CROSS_HATCH">@text/option.CROSS_HATCH</option>
				<option value="WHITE">@text/option.WHITE</option>
				<option value="BLACK">@text/option.BLACK</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-brightness">
		<item-type>Number</item-type>
		<label>@text/channel.brightness.label</label>
		<category>sun</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-contrast">
		<item-type>Number</item-type>
		<label>@text/channel.contrast.label</label>
		<category>sun</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-color" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.color.label</label>
		<description>@text/channel.color.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-10" max="10" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-tint" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.tint.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-10" max="10" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-sharpness" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.sharpness.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-10" max="10" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-gamma-mode" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.gamma-mode.label</label>
		<description>@text/channel.gamma-mode.description</description>
		<category>sun</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="SPORTS">@text/option.SPORTS</option>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="CINEMA">@text/option.CINEMA</option>
				<option value="USER1">@text/option.USER1</option>
				<option value="USER2">@text/option.USER2</option>
				<option value="AUTO">@text/option.AUTO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-color-temperature" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.color-temperature.label</label>
		<category>colorwheel</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="COOL">@text/option.COOL</option>
				<option value="MEDIUM">@text/option.MEDIUM</option>
				<option value="WARM">@text/option.WARM</option>
				<option value="USER">@text/option.USER</option>
				<option value="HIGH_BRIGHTNESS">@text/option.HIGH_BRIGHTNESS</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-user-contrast-red" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.user-contrast-red.label</label>
		<description>@text/channel.user-contrast-red.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-user-contrast-green" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.user-contrast-green.label</label>
		<description>@text/channel.user-contrast-green.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-user-contrast-blue" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.user-contrast-blue.label</label>
		<description>@text/channel.user-contrast-blue.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-user-brightness-red" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.user-brightness-red.label</label>
		<description>@text/channel.user-brightness-red.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-user-brightness-green" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.user-brightness-green.label</label>
		<description>@text/channel.user-brightness-green.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-user-brightness-blue" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.user-brightness-blue.label</label>
		<description>@text/channel.user-brightness-blue.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-30" max="30" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-temporal-noise-reduction" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.temporal-noise-reduction.label</label>
		<description>@text/channel.temporal-noise-reduction.description</description>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="15" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-mosquito-noise-reduction" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.mosquito-noise-reduction.label</label>
		<description>@text/channel.mosquito-noise-reduction.description</description>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="15" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-block-noise-reduction" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.block-noise-reduction.label</label>
		<description>@text/channel.block-noise-reduction.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-color-edges" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.color-edges.label</label>
		<description>@text/channel.color-edges.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="5" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-cinema-mode" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.cinema-mode.label</label>
		<description>@text/channel.cinema-mode.description</description>
		<category>cinema</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="VIDEO">@text/option.VIDEO</option>
				<option value="AUTO">@text/option.AUTO</option>
				<option value="FILM">@text/option.FILM</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-auto-iris" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.auto-iris.label</label>
		<category>sun</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">@text/option.OFF</option>
				<option value="AUTO1">@text/option.AUTO1</option>
				<option value="AUTO2">@text/option.AUTO2</option>
				<option value="AUTO3">@text/option.AUTO3</option>
				<option value="AUTO4">@text/option.AUTO4</option>
				<option value="AUTO5">@text/option.AUTO5</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-option-filter" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.option-filter.label</label>
		<description>@text/channel.option-filter.description</description>
		<category>colorwheel</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-input-level" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.input-level.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="-5" max="5" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-setup-level" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.setup-level.label</label>
		<description>@text/channel.setup-level.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="AUTO">@text/option.AUTO</option>
				<option value="OFF">@text/option.OFF</option>
				<option value="LOW">@text/option.setup-level.LOW</option>
				<option value="HIGH">@text/option.setup-level.HIGH</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-video-system" advanced="true">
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
				<option value="PAL">@text/option.PAL</option>
				<option value="SECAM">@text/option.SECAM</option>
				<option value="NTSC443">@text/option.NTSC443</option>
				<option value="PAL_M">@text/option.PAL_M</option>
				<option value="PAL_N">@text/option.PAL_N</option>
				<option value="PAL_60">@text/option.PAL_60</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-computer-input" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.computer-input.label</label>
		<description>@text/channel.computer-input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="RGB">@text/option.RGB</option>
				<option value="COMPONENT">@text/option.COMPONENT</option>
				<option value="AUTO">@text/option.AUTO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-scart-input" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.scart-input.label</label>
		<category>receiver</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-fine-sync" advanced="true">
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
	<channel-type id="mitsubishi-hc6000-horizontal-position-step" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.horizontal-position-step.label</label>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.horizontal-position-step.UP</option>
				<option value="DOWN">@text/option.horizontal-position-step.DOWN</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-vertical-position-step" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.vertical-position-step.label</label>
		<category>movecontrol</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.vertical-position-step.UP</option>
				<option value="DOWN">@text/option.vertical-position-step.DOWN</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-tracking-step" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.tracking-step.label</label>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<command>
			<options>
				<option value="UP">@text/option.tracking-step.UP</option>
				<option value="DOWN">@text/option.tracking-step.DOWN</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-clamp-position" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.clamp-position.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="1" max="255" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-clamp-width" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.clamp-width.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="1" max="63" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-hold" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.hold.label</label>
		<description>@text/channel.hold.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-hold-begin" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.hold-begin.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="99" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-hold-end" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.hold-end.label</label>
		<category>settings</category>
		<tags>
			<tag>Setpoint</tag>
			<tag>Level</tag>
		</tags>
		<state min="0" max="99" step="1" pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-vertical-sync" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.vertical-sync.label</label>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">@text/option.OFF</option>
				<option value="AUTO">@text/option.AUTO</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-low-pass-filter" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.low-pass-filter.label</label>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-lamp-mode">
		<item-type>String</item-type>
		<label>@text/channel.lamp-mode.label</label>
		<description>@text/channel.lamp-mode.description</description>
		<category>lightbulb</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="STANDARD">@text/option.STANDARD</option>
				<option value="LOW">@text/option.LOW</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-auto-power-on" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.auto-power-on.label</label>
		<description>@text/channel.auto-power-on.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-auto-power-off" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.auto-power-off.label</label>
		<description>@text/channel.auto-power-off.description</description>
		<category>time</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="OFF">@text/option.auto-power-off.OFF</option>
				<option value="5_MINUTES">@text/option.5_MINUTES</option>
				<option value="10_MINUTES">@text/option.10_MINUTES</option>
				<option value="15_MINUTES">@text/option.15_MINUTES</option>
				<option value="30_MINUTES">@text/option.30_MINUTES</option>
				<option value="60_MINUTES">@text/option.60_MINUTES</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-power-lock" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.power-lock.label</label>
		<description>@text/channel.power-lock.description</description>
		<category>lock</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-blue-background" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.blue-background.label</label>
		<description>@text/channel.blue-background.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-startup-logo" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.startup-logo.label</label>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-menu-position" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.menu-position.label</label>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="UPPER_LEFT">@text/option.UPPER_LEFT</option>
				<option value="LOWER_RIGHT">@text/option.LOWER_RIGHT</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-language" advanced="true">
		<item-type>String</item-type>
		<label>@text/channel.language.label</label>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state>
			<options>
				<option value="JAPANESE">@text/option.JAPANESE</option>
				<option value="ENGLISH">@text/option.ENGLISH</option>
				<option value="SPANISH">@text/option.SPANISH</option>
				<option value="GERMAN">@text/option.GERMAN</option>
				<option value="FRENCH">@text/option.FRENCH</option>
				<option value="ITALIAN">@text/option.ITALIAN</option>
				<option value="CHINESE">@text/option.CHINESE</option>
				<option value="KOREAN">@text/option.KOREAN</option>
				<option value="RUSSIAN">@text/option.RUSSIAN</option>
				<option value="PORTUGUESE">@text/option.PORTUGUESE</option>
			</options>
		</state>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="mitsubishi-hc6000-trigger-out" advanced="true">
		<item-type>Switch</item-type>
		<label>@text/channel.trigger-out.label</label>
		<description>@text/channel.trigger-out.description</description>
		<category>settings</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
</thing-description:thing-descriptions>
