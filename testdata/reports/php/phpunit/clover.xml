<?xml version="1.0" encoding="UTF-8"?>
<coverage generated="1797876676">
  <project timestamp="1797876676">
    <file name="/project/php/src/Account.php">
      <class name="Account" namespace="global">
        <metrics complexity="4" methods="3" coveredmethods="1" conditionals="0" coveredconditionals="0" statements="7" coveredstatements="3" elements="10" coveredelements="4"/>
      </class>
      <line num="7" type="method" name="deposit" visibility="public" complexity="2" crap="2.15" count="2"/>
      <line num="9" type="stmt" count="2"/>
      <line num="10" type="stmt" count="0"/>
      <line num="12" type="stmt" count="2"/>
      <line num="15" type="method" name="balance" visibility="public" complexity="1" crap="1" count="2"/>
      <line num="17" type="method" name="close" visibility="public" complexity="1" crap="2" count="0"/>
      <line num="19" type="stmt" count="0"/>
      <line num="20" type="stmt" count="0"/>
      <line num="21" type="stmt" count="0"/>
      <metrics loc="24" ncloc="24" classes="1" methods="3" coveredmethods="1" conditionals="0" coveredconditionals="0" statements="7" coveredstatements="3" elements="10" coveredelements="4"/>
    </file>
    <file name="/project/php/src/fees.php">
      <class name="CardFee" namespace="global">
        <metrics complexity="1" methods="1" coveredmethods="1" conditionals="0" coveredconditionals="0" statements="1" coveredstatements="1" elements="2" coveredelements="2"/>
      </class>
      <class name="FlatFee" namespace="global">
        <metrics complexity="1" methods="1" coveredmethods="0" conditionals="0" coveredconditionals="0" statements="1" coveredstatements="0" elements="2" coveredelements="0"/>
      </class>
      <line num="5" type="stmt" count="1"/>
      <line num="10" type="method" name="of" visibility="public" complexity="1" crap="1" count="1"/>
      <line num="12" type="stmt" count="1"/>
      <line num="18" type="method" name="of" visibility="public" complexity="1" crap="2" count="0"/>
      <metrics loc="20" ncloc="20" classes="2" methods="2" coveredmethods="1" conditionals="0" coveredconditionals="0" statements="3" coveredstatements="2" elements="5" coveredelements="3"/>
    </file>
    <metrics files="2" loc="44" ncloc="44" classes="3" methods="5" coveredmethods="2" conditionals="0" coveredconditionals="0" statements="10" coveredstatements="5" elements="15" coveredelements="7"/>
  </project>
</coverage>
