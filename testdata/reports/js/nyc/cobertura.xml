<?xml version="1.0" ?>
<!DOCTYPE coverage SYSTEM "http://cobertura.sourceforge.net/xml/coverage-04.dtd">
<coverage lines-valid="8" lines-covered="7" line-rate="0.875" branches-valid="7" branches-covered="5" branch-rate="0.7142000000000001" timestamp="1797836131076" complexity="0" version="0.1">
  <sources>
    <source>/project/js</source>
  </sources>
  <packages>
    <package name="main" line-rate="0.875" branch-rate="0.7142000000000001">
      <classes>
        <class name="cart.js" filename="cart.js" line-rate="0.875" branch-rate="0.7142000000000001">
          <methods>
            <method name="total" hits="2" signature="()V">
              <lines>
                <line number="1" hits="2"/>
              </lines>
            </method>
            <method name="(anonymous_1)" hits="2" signature="()V">
              <lines>
                <line number="2" hits="2"/>
              </lines>
            </method>
            <method name="describe" hits="0" signature="()V">
              <lines>
                <line number="9" hits="0"/>
              </lines>
            </method>
          </methods>
          <lines>
            <line number="2" hits="2" branch="false"/>
            <line number="3" hits="2" branch="true" condition-coverage="100% (4/4)"/>
            <line number="4" hits="1" branch="false"/>
            <line number="6" hits="1" branch="false"/>
            <line number="10" hits="0" branch="true" condition-coverage="0% (0/2)"/>
            <line number="13" hits="1" branch="false"/>
            <line number="14" hits="1" branch="false"/>
            <line number="15" hits="1" branch="false"/>
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>
