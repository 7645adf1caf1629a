<?xml version="1.0" encoding="UTF-8"?>
<coverage generated="1797872383305" clover="3.2.0">
  <project timestamp="1797872383305" name="All files">
    <metrics statements="11" coveredstatements="8" conditionals="4" coveredconditionals="2" methods="4" coveredmethods="2" elements="19" coveredelements="12" complexity="0" loc="11" ncloc="11" packages="1" files="1" classes="1"/>
    <file name="index.js" path="/project/monorepo/packages/cart/src/index.js">
      <metrics statements="11" coveredstatements="8" conditionals="4" coveredconditionals="2" methods="4" coveredmethods="2"/>
      <line num="2" count="1" type="stmt"/>
      <line num="3" count="1" type="stmt"/>
      <line num="4" count="2" type="cond" truecount="1" falsecount="1"/>
      <line num="5" count="0" type="stmt"/>
      <line num="7" count="2" type="stmt"/>
      <line num="9" count="1" type="stmt"/>
      <line num="13" count="1" type="cond" truecount="1" falsecount="1"/>
      <line num="14" count="1" type="stmt"/>
      <line num="16" count="0" type="stmt"/>
      <line num="20" count="0" type="stmt"/>
      <line num="23" count="1" type="stmt"/>
    </file>
  </project>
</coverage>
