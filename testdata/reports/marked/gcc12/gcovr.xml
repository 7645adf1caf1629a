<?xml version='1.0' encoding='UTF-8'?>
<!DOCTYPE coverage SYSTEM 'http://cobertura.sourceforge.net/xml/coverage-04.dtd'>
<coverage line-rate="0.6666666666666666" function-rate="0.6666666666666666" branch-rate="0.4166666666666667" lines-covered="10" lines-valid="15" functions-covered="2" functions-valid="3" branches-covered="5" branches-valid="12" complexity="0.0" timestamp="1797836110" version="gcovr 5.2">
  <sources>
    <source>..</source>
  </sources>
  <packages>
    <package name="marked" line-rate="0.6666666666666666" function-rate="0.6666666666666666" branch-rate="0.4166666666666667" complexity="0.0">
      <classes>
        <class name="store_c" filename="marked/store.c" line-rate="0.6666666666666666" branch-rate="0.4166666666666667" complexity="0.0">
          <methods/>
          <lines>
            <line number="5" hits="0" branch="false"/>
            <line number="6" hits="0" branch="true" condition-coverage="0% (0/2)">
              <conditions>
                <condition number="0" type="jump" coverage="0%"/>
              </conditions>
            </line>
            <line number="7" hits="0" branch="false"/>
            <line number="11" hits="2" branch="false"/>
            <line number="12" hits="2" branch="true" condition-coverage="50% (2/4)">
              <conditions>
                <condition number="0" type="jump" coverage="50%"/>
              </conditions>
            </line>
            <line number="13" hits="0" branch="false"/>
            <line number="14" hits="2" branch="true" condition-coverage="100% (2/2)">
              <conditions>
                <condition number="0" type="jump" coverage="100%"/>
              </conditions>
            </line>
            <line number="15" hits="1" branch="false"/>
            <line number="16" hits="1" branch="false"/>
            <line number="17" hits="1" branch="false"/>
            <line number="20" hits="1" branch="false"/>
            <line number="21" hits="1" branch="false"/>
            <line number="22" hits="1" branch="true" condition-coverage="25% (1/4)">
              <conditions>
                <condition number="0" type="jump" coverage="25%"/>
              </conditions>
            </line>
            <line number="23" hits="0" branch="false"/>
            <line number="24" hits="1" branch="false"/>
          </lines>
        </class>
      </classes>
    </package>
  </packages>
</coverage>
