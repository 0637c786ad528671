<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<addon:addon xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:addon="https://openhab.org/schemas/addon/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/addon/v1.0.0 https://openhab.org/schemas/addon-1.0.0.xsd" id="serialprojector">
	<type>binding</type>
	<name>Serial Projector Binding</name>
	<description>Controls EIKI, Sanyo and Mitsubishi projectors over RS-232, directly or through a serial server.</description>
	<connection>local</connection>
</addon:addon>
