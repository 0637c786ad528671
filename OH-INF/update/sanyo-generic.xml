<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<update-description:update-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:update-description="https://openhab.org/schemas/update-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/update-description/v1.0.0 https://openhab.org/schemas/update-description-1.0.0.xsd">
	<thing-type uid="serialprojector:sanyo-generic">
		<instruction-set targetVersion="1">
			<update-channel id="power-state">
				<type>serialprojector:sanyo-generic-power-state</type>
				<tags>
					<tag>Status</tag>
				</tags>
			</update-channel>
			<add-channel id="video-mute">
				<type>serialprojector:sanyo-generic-video-mute</type>
				<tags>
					<tag>Switch</tag>
				</tags>
			</add-channel>
			<add-channel id="key">
				<type>serialprojector:sanyo-generic-key</type>
				<tags>
					<tag>Control</tag>
				</tags>
			</add-channel>
			<add-channel id="keystone-step">
				<type>serialprojector:sanyo-generic-keystone-step</type>
				<tags>
					<tag>Control</tag>
				</tags>
			</add-channel>
			<update-channel id="temperature">
				<type>serialprojector:sanyo-generic-temperature</type>
				<tags>
					<tag>Status</tag>
					<tag>Temperature</tag>
				</tags>
			</update-channel>
			<update-channel id="temperature-2">
				<type>serialprojector:sanyo-generic-temperature-2</type>
				<tags>
					<tag>Status</tag>
					<tag>Temperature</tag>
				</tags>
			</update-channel>
			<update-channel id="temperature-3">
				<type>serialprojector:sanyo-generic-temperature-3</type>
				<tags>
					<tag>Status</tag>
					<tag>Temperature</tag>
				</tags>
			</update-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<remove-channel id="-none"/>
		</instruction-set>
	</thing-type>
</update-description:update-descriptions>
