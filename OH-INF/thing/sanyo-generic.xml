<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<thing-description:thing-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:thing-description="https://openhab.org/schemas/thing-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/thing-description/v1.0.0 https://openhab.org/schemas/thing-description-1.0.0.xsd" bindingId="serialprojector">
	<thing-type id="sanyo-generic" extensible="switch,choice,buttons,number,reading,text-reading">
		<label>@text/model.sanyo-generic.label</label>
		<description>@text/model.sanyo-generic.description</description>
		<category>projector</category>
		<channels>
			<channel id="power" typeId="sanyo-generic-power"/>
			<channel id="power-state" typeId="sanyo-generic-power-state"/>
			<channel id="fault" typeId="sanyo-generic-fault"/>
			<channel id="input" typeId="sanyo-generic-input"/>
			<channel id="input-number" typeId="sanyo-generic-input-number"/>
			<channel id="pending-input" typeId="sanyo-generic-pending-input"/>
			<channel id="video-mute" typeId="sanyo-generic-video-mute"/>
			<channel id="key" typeId="sanyo-generic-key"/>
			<channel id="adjust" typeId="sanyo-generic-adjust"/>
			<channel id="keystone-step" typeId="sanyo-generic-keystone-step"/>
			<channel id="lamp-hours" typeId="sanyo-generic-lamp-hours"/>
			<channel id="lamp-hours-2" typeId="sanyo-generic-lamp-hours-2"/>
			<channel id="lamp-hours-3" typeId="sanyo-generic-lamp-hours-3"/>
			<channel id="lamp-hours-4" typeId="sanyo-generic-lamp-hours-4"/>
			<channel id="temperature" typeId="sanyo-generic-temperature"/>
			<channel id="temperature-2" typeId="sanyo-generic-temperature-2"/>
			<channel id="temperature-3" typeId="sanyo-generic-temperature-3"/>
			<channel id="last-error" typeId="sanyo-generic-last-error"/>
			<channel id="message" typeId="sanyo-generic-message"/>
			<channel id="failure" typeId="sanyo-generic-failure"/>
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
	<channel-type id="sanyo-generic-power">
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
	<channel-type id="sanyo-generic-power-state">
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
	<channel-type id="sanyo-generic-fault">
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
	<channel-type id="sanyo-generic-input">
		<item-type>String</item-type>
		<label>@text/channel.input.label</label>
		<description>@text/channel.input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-input-number" advanced="true">
		<item-type>Number</item-type>
		<label>@text/channel.input-number.label</label>
		<description>@text/channel.input-number.description</description>
		<category>receiver</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<state pattern="%.0f"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-pending-input">
		<item-type>String</item-type>
		<label>@text/channel.pending-input.label</label>
		<description>@text/channel.pending-input.description</description>
		<category>receiver</category>
		<tags>
			<tag>Status</tag>
		</tags>
		<state readOnly="true"/>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-video-mute">
		<item-type>Switch</item-type>
		<label>@text/channel.video-mute.label</label>
		<description>@text/channel.video-mute.description</description>
		<category>screen</category>
		<tags>
			<tag>Switch</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-key">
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
				<option value="UP">@text/option.UP</option>
				<option value="DOWN">@text/option.DOWN</option>
				<option value="LEFT">@text/option.LEFT</option>
				<option value="RIGHT">@text/option.RIGHT</option>
				<option value="ENTER">@text/option.ENTER</option>
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-adjust">
		<item-type>String</item-type>
		<label>@text/channel.adjust.label</label>
		<description>@text/channel.adjust.description</description>
		<category>settings</category>
		<tags>
			<tag>Control</tag>
		</tags>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-keystone-step">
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
			</options>
		</command>
		<autoUpdatePolicy>veto</autoUpdatePolicy>
	</channel-type>
	<channel-type id="sanyo-generic-lamp-hours">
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
	<channel-type id="sanyo-generic-lamp-hours-2" advanced="true">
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
	<channel-type id="sanyo-generic-lamp-hours-3" advanced="true">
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
	<channel-type id="sanyo-generic-lamp-hours-4" advanced="true">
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
	<channel-type id="sanyo-generic-temperature">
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
	<channel-type id="sanyo-generic-temperature-2" advanced="true">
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
	<channel-type id="sanyo-generic-temperature-3" advanced="true">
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
	<channel-type id="sanyo-generic-last-error">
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
	<channel-type id="sanyo-generic-message">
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
	<channel-type id="sanyo-generic-failure" advanced="true">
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
</thing-description:thing-descriptions>
