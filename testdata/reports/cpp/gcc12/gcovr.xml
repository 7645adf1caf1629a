<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE coverage SYSTEM 'http://cobertura.sourceforge.net/xml/coverage-04.dtd'>
<coverage line-rate="0.95" function-rate="0.8571428571428571" branch-rate="0.8076923076923077" lines-covered="38" lines-valid="40" functions-covered="12" functions-valid="14" branches-covered="21" branches-valid="26" complexity="0.0" timestamp="1797836109" version="gcovr 5.2">
  <sources>
    <source>..</source>
  </sources>
  <packages>
    <package name="cpp" line-rate="0.95" function-rate="0.8571428571428571" branch-rate="0.8076923076923077" complexity="0.0">
      <classes>
        <class name="main_cpp" filename="cpp/main.cpp" line-rate="0.9259259259259259" branch-rate="0.75" complexity="0.0">
          <methods/>
          <lines>
            <line number="4" hits="4" branch="false"/>
            <line number="5" hits="0" branch="false"/>
            <line number="10" hits="5" branch="false"/>
            <line number="13" hits="8" branch="false"/>
            <line number="14" hits="8" branch="true" condition-coverage="100% (6/6)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="17" hits="2" branch="false"/>
            <line number="18" hits="2" branch="false"/>
            <line number="20" hits="6" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="21" hits="5" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="22" hits="1" branch="true" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="23" hits="1" branch="false"/>
            <line number="24" hits="1" branch="false"/>
            <line number="25" hits="1" branch="false"/>
            <line number="26" hits="2" branch="false"/>
            <line number="28" hits="1" branch="false"/>
            <line number="29" hits="1" branch="false"/>
            <line number="30" hits="1" branch="false"/>
            <line number="31" hits="1" branch="true" condition-coverage="50% (2/4)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="32" hits="1" branch="true" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="33" hits="5" branch="false"/>
            <line number="34" hits="2" branch="false"/>
            <line number="35" hits="1" branch="false"/>
            <line number="36" hits="1" branch="false"/>
            <line number="37" hits="1" branch="false"/>
            <line number="38" hits="1" branch="true" condition-coverage="50% (1/2)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="39" hits="0" branch="false"/>
            <line number="40" hits="1" branch="false"/>
          </lines>
        </class>
        <class name="stack_hpp" filename="cpp/stack.hpp" line-rate="1.0" branch-rate="1.0" complexity="0.0">
          <methods/>
          <lines>
            <line number="13" hits="12" branch="false"/>
            <line number="14" hits="12" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="15" hits="10" branch="false"/>
            <line number="16" hits="10" branch="false"/>
            <line number="18" hits="4" branch="false"/>
            <line number="19" hits="4" branch="false"/>
            <line number="20" hits="14" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="21" hits="10" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="22" hits="4" branch="false"/>
            <line number="23" hits="4" branch="false"/>
            <line number="26" hits="2" branch="false"/>
            <line number="28" hits="1" branch="false"/>
            <line number="30" hits="1" branch="false"/>
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>
