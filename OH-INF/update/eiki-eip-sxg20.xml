<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<update-description:update-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:update-description="https://openhab.org/schemas/update-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/update-description/v1.0.0 https://openhab.org/schemas/update-description-1.0.0.xsd">
	<thing-type uid="serialprojector:eiki-eip-sxg20">
		<instruction-set targetVersion="1">
			<update-channel id="power-state">
				<type>serialprojector:eiki-eip-sxg20-power-state</type>
				<tags>
					<tag>Status</tag>
				</tags>
			</update-channel>
			<update-channel id="temperature">
				<type>serialprojector:eiki-eip-sxg20-temperature</type>
				<tags>
					<tag>Status</tag>
					<tag>Temperature</tag>
				</tags>
			</update-channel>
			<update-channel id="temperature-2">
				<type>serialprojector:eiki-eip-sxg20-temperature-2</type>
				<tags>
					<tag>Status</tag>
					<tag>Temperature</tag>
				</tags>
			</update-channel>
			<update-channel id="temperature-3">
				<type>serialprojector:eiki-eip-sxg20-temperature-3</type>
				<tags>
					<tag>Status</tag>
					<tag>Temperature</tag>
				</tags>
			</update-channel>
		</instruction-set>
		<instruction-set targetVersion="2">
			<add-channel id="pending-input">
				<type>serialprojector:eiki-eip-sxg20-pending-input</type>
				<tags>
					<tag>Status</tag>
				</tags>
			</add-channel>
			<add-channel id="adjust">
				<type>serialprojector:eiki-eip-sxg20-adjust</type>
				<tags>
					<tag>Control</tag>
				</tags>
			</add-channel>
			<add-channel id="message">
				<type>serialprojector:eiki-eip-sxg20-message</type>
				<tags>
					<tag>Status</tag>
				</tags>
			</add-channel>
			<add-channel id="failure">
				<type>serialprojector:eiki-eip-sxg20-failure</type>
			</add-channel>
		</instruction-set>
	</thing-type>
</update-description:update-descriptions>
