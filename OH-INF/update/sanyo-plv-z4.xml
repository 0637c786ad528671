<?xml version="1.0" encoding="UTF-8"?>
<!-- Generated from the model tables by: ./generate -->
<update-description:update-descriptions xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance" xmlns:update-description="https://openhab.org/schemas/update-description/v1.0.0" xsi:schemaLocation="https://openhab.org/schemas/update-description/v1.0.0 https://openhab.org/schemas/update-description-1.0.0.xsd">
	<thing-type uid="serialprojector:sanyo-plv-z4">
		<instruction-set targetVersion="1">
			<add-channel id="pending-input">
				<type>serialprojector:sanyo-plv-z4-pending-input</type>
				<tags>
					<tag>Status</tag>
				</tags>
			</add-channel>
			<add-channel id="adjust">
				<type>serialprojector:sanyo-plv-z4-adjust</type>
				<tags>
					<tag>Control</tag>
				</tags>
			</add-channel>
			<add-channel id="message">
				<type>serialprojector:sanyo-plv-z4-message</type>
				<tags>
					<tag>Status</tag>
				</tags>
			</add-channel>
			<add-channel id="failure">
				<type>serialprojector:sanyo-plv-z4-failure</type>
			</add-channel>
		</instruction-set>
	</thing-type>
</update-description:update-descriptions>
