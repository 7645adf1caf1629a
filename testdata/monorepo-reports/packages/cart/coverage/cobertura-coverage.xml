<?xml version="1.0" ?>
<!DOCTYPE coverage SYSTEM "http://cobertura.sourceforge.net/xml/coverage-04.dtd">
<coverage lines-valid="11" lines-covered="8" line-rate="0.7272" branches-valid="4" branches-covered="2" branch-rate="0.5" timestamp="1797872383302" complexity="0" version="0.1">
  <sources>
    <source>/project/monorepo/packages/cart</source>
  </sources>
  <packages>
    <package name="main" line-rate="0.7272" branch-rate="0.5">
      <classes>
        <class name="index.js" filename="src/index.js" line-rate="0.7272" branch-rate="0.5">
          <methods>
            <method name="total" hits="1" signature="()V">
              <lines>
                <line number="1" hits="1"/>
              </lines>
            </method>
            <method name="withCoupon" hits="1" signature="()V">
              <lines>
                <line number="12" hits="1"/>
              </lines>
            </method>
            <method name="names" hits="0" signature="()V">
              <lines>
                <line number="19" hits="0"/>
              </lines>
            </method>
            <method name="(anonymous_3)" hits="0" signature="()V">
              <lines>
                <line number="20" hits="0"/>
              </lines>
            </method>
          </methods>
          <lines>
            <line number="2" hits="1" branch="false"/>
            <line number="3" hits="1" branch="false"/>
            <line number="4" hits="2" branch="true" condition-coverage="50% (1/2)"/>
            <line number="5" hits="0" branch="false"/>
            <line number="7" hits="2" branch="false"/>
            <line number="9" hits="1" branch="false"/>
            <line number="13" hits="1" branch="true" condition-coverage="50% (1/2)"/>
            <line number="14" hits="1" branch="false"/>
            <line number="16" hits="0" branch="false"/>
            <line number="20" hits="0" branch="false"/>
            <line number="23" hits="1" branch="false"/>
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>
