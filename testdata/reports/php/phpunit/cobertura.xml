<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE coverage SYSTEM "http://cobertura.sourceforge.net/xml/coverage-04.dtd">
<coverage line-rate="0.5" branch-rate="0" lines-covered="5" lines-valid="10" branches-covered="0" branches-valid="0" complexity="8" version="0.4" timestamp="1797876676">
  <sources>
    <source>/project/php/src</source>
  </sources>
  <packages>
    <package name="Account.php" line-rate="0.42857142857143" branch-rate="0" complexity="5">
      <classes>
        <class name="Account" filename="Account.php" line-rate="0.42857142857143" branch-rate="0" complexity="4">
          <methods>
            <method name="deposit" signature="int $cents" line-rate="0.66666666666667" branch-rate="0" complexity="2">
              <lines>
                <line number="9" hits="2"/>
                <line number="10" hits="0"/>
                <line number="12" hits="2"/>
              </lines>
            </method>
            <method name="balance" signature="" line-rate="1" branch-rate="0" complexity="1">
              <lines>
                <line number="15" hits="2"/>
              </lines>
            </method>
            <method name="close" signature="" line-rate="0" branch-rate="0" complexity="1">
              <lines>
                <line number="19" hits="0"/>
                <line number="20" hits="0"/>
                <line number="21" hits="0"/>
              </lines>
            </method>
          </methods>
          <lines>
            <line number="9" hits="2"/>
            <line number="10" hits="0"/>
            <line number="12" hits="2"/>
            <line number="15" hits="2"/>
            <line number="19" hits="0"/>
            <line number="20" hits="0"/>
            <line number="21" hits="0"/>
          </lines>
        </class>
        <class name="Account.php" filename="Account.php" line-rate="1" branch-rate="0" complexity="1">
          <methods>
            <method name="percent" signature="percent(int $cents, int $rate): int" line-rate="1" branch-rate="0" complexity="1">
              <lines/>
            </method>
          </methods>
          <lines/>
        </class>
      </classes>
    </package>
    <package name="fees.php" line-rate="0.66666666666667" branch-rate="0" complexity="3">
      <classes>
        <class name="CardFee" filename="fees.php" line-rate="1" branch-rate="0" complexity="1">
          <methods>
            <method name="of" signature="int $cents" line-rate="1" branch-rate="0" complexity="1">
              <lines>
                <line number="12" hits="1"/>
              </lines>
            </method>
          </methods>
          <lines>
            <line number="12" hits="1"/>
          </lines>
        </class>
        <class name="FlatFee" filename="fees.php" line-rate="0" branch-rate="0" complexity="1">
          <methods>
            <method name="of" signature="int $cents" line-rate="0" branch-rate="0" complexity="1">
              <lines>
                <line number="18" hits="0"/>
              </lines>
            </method>
          </methods>
          <lines>
            <line number="18" hits="0"/>
          </lines>
        </class>
        <class name="fees.php" filename="fees.php" line-rate="1" branch-rate="0" complexity="1">
          <methods>
            <method name="percent" signature="percent(int $cents, int $rate): int" line-rate="1" branch-rate="0" complexity="1">
              <lines>
                <line number="5" hits="1"/>
              </lines>
            </method>
          </methods>
          <lines>
            <line number="5" hits="1"/>
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>
