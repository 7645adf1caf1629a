<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE coverage SYSTEM 'http://cobertura.sourceforge.net/xml/coverage-04.dtd'>
<coverage line-rate="0.71875" function-rate="0.8333333333333334" branch-rate="0.56" lines-covered="23" lines-valid="32" functions-covered="5" functions-valid="6" branches-covered="14" branches-valid="25" complexity="0.0" timestamp="1797836108" version="gcovr 5.2">
  <sources>
    <source>..</source>
  </sources>
  <packages>
    <package name="c" line-rate="0.71875" function-rate="0.8333333333333334" branch-rate="0.56" complexity="0.0">
      <classes>
        <class name="dates_c" filename="c/dates.c" line-rate="0.6363636363636364" branch-rate="0.5" complexity="0.0">
          <methods/>
          <lines>
            <line number="3" hits="3" branch="false"/>
            <line number="4" hits="3" branch="false"/>
            <line number="6" hits="15" branch="true" condition-coverage="75% (3/4)">
              <conditions>
                <condition number="0" type="jump" coverage="75%"/>
              </conditions>
            </line>
            <line number="8" hits="12" branch="false"/>
            <line number="10" hits="3" branch="false"/>
            <line number="13" hits="2" branch="false"/>
            <line number="14" hits="2" branch="true" condition-coverage="50% (3/6)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="17" hits="0" branch="false"/>
            <line number="18" hits="0" branch="true" condition-coverage="0% (0/2)">
              <conditions>
                <condition number="0" type="jump" coverage="0%"/>
              </conditions>
            </line>
            <line number="19" hits="0" branch="false"/>
            <line number="20" hits="0" branch="false"/>
          </lines>
        </class>
        <class name="main_c" filename="c/main.c" line-rate="0.7647058823529411" branch-rate="0.6363636363636364" complexity="0.0">
          <methods/>
          <lines>
            <line number="5" hits="4" branch="false"/>
            <line number="6" hits="4" branch="true" condition-coverage="66% (2/3)">
              <conditions>
                <condition number="0" type="jump" coverage="66%"/>
              </conditions>
            </line>
            <line number="7" hits="2" branch="false"/>
            <line number="8" hits="2" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="9" hits="0" branch="false"/>
            <line number="10" hits="0" branch="false"/>
            <line number="11" hits="2" branch="false"/>
            <line number="12" hits="2" branch="false"/>
            <line number="16" hits="1" branch="false"/>
            <line number="17" hits="1" branch="false"/>
            <line number="21" hits="4" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="22" hits="3" branch="false"/>
            <line number="23" hits="1" branch="false"/>
            <line number="24" hits="1" branch="true" condition-coverage="25% (1/4)">
              <conditions>
                <condition number="0" type="jump" coverage="25%"/>
              </conditions>
            </line>
            <line number="25" hits="0" branch="false"/>
            <line number="26" hits="0" branch="false"/>
            <line number="28" hits="1" branch="false"/>
          </lines>
        </class>
        <class name="range_h" filename="c/range.h" line-rate="0.75" branch-rate="0.5" complexity="0.0">
          <methods/>
          <lines>
            <line number="7" hits="7" branch="false"/>
            <line number="8" hits="7" branch="true" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="9" hits="0" branch="false"/>
            <line number="10" hits="7" branch="false"/>
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>
