<worksheet><sheetData><row r="1"><c r="A1" t="inlineStr"><is><t>Domain</t></is></c></row><row r="2"><c r="A2" t="str"><v>a.test</v></c><c r="C2"><v>1.5</v></c></row></sheetData></worksheet>
