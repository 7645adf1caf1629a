<?xml version="1.0"?>
<!DOCTYPE  coverage SYSTEM 'http://cobertura.sourceforge.net/xml/coverage-04.dtd'>
<coverage lines-covered="27" lines-valid="30" line-rate="0.9" branches-covered="0" branches-valid="0" branch-rate="0" complexity="0" version="1.9" timestamp="1797836116">
    <sources>
        <source>.</source>
    </sources>
    <packages>
        <package name="/project/rust/main.rs" line-rate="0.9" branch-rate="0" complexity="0">
            <classes>
                <class name="main" filename="/project/rust/main.rs" line-rate="0.9" branch-rate="0" complexity="0">
                    <methods>
                        <method name="main::sum" signature="" line-rate="0.8888888888888888" branch-rate="0" complexity="0">
                            <lines>
                                <line number="18" hits="1">
                                </line>
                                <line number="19" hits="1">
                                </line>
                                <line number="20" hits="5">
                                </line>
                                <line number="21" hits="5">
                                </line>
                                <line number="22" hits="3">
                                </line>
                                <line number="23" hits="2">
                                </line>
                                <line number="24" hits="0">
                                </line>
                                <line number="27" hits="1">
                                </line>
                                <line number="28" hits="1">
                                </line>
                            </lines>
                        </method>
                        <method name="main::larger::&lt;i64&gt;" signature="" line-rate="1" branch-rate="0" complexity="0">
                            <lines>
                                <line number="30" hits="2">
                                </line>
                                <line number="31" hits="2">
                                </line>
                                <line number="32" hits="1">
                                </line>
                                <line number="34" hits="1">
                                </line>
                                <line number="36" hits="2">
                                </line>
                            </lines>
                        </method>
                        <method name="main::tokens::{closure#0}" signature="" line-rate="1" branch-rate="0" complexity="0">
                            <lines>
                                <line number="9" hits="9">
                                </line>
                            </lines>
                        </method>
                        <method name="main::larger::&lt;f64&gt;" signature="" line-rate="1" branch-rate="0" complexity="0">
                            <lines>
                                <line number="30" hits="2">
                                </line>
                                <line number="31" hits="2">
                                </line>
                                <line number="32" hits="1">
                                </line>
                                <line number="34" hits="1">
                                </line>
                                <line number="36" hits="2">
                                </line>
                            </lines>
                        </method>
                        <method name="main::main" signature="" line-rate="0.8333333333333334" branch-rate="0" complexity="0">
                            <lines>
                                <line number="38" hits="1">
                                </line>
                                <line number="39" hits="1">
                                </line>
                                <line number="40" hits="1">
                                </line>
                                <line number="41" hits="0">
                                </line>
                                <line number="42" hits="1">
                                </line>
                                <line number="43" hits="1">
                                </line>
                            </lines>
                        </method>
                        <method name="main::tokens" signature="" line-rate="1" branch-rate="0" complexity="0">
                            <lines>
                                <line number="7" hits="1">
                                </line>
                                <line number="8" hits="1">
                                </line>
                            </lines>
                        </method>
                        <method name="main::tokens::{closure#1}" signature="" line-rate="0.8571428571428571" branch-rate="0" complexity="0">
                            <lines>
                                <line number="10" hits="5">
                                </line>
                                <line number="11" hits="2">
                                </line>
                                <line number="12" hits="3">
                                </line>
                                <line number="13" hits="0">
                                </line>
                                <line number="14" hits="5">
                                </line>
                                <line number="15" hits="1">
                                </line>
                                <line number="16" hits="1">
                                </line>
                            </lines>
                        </method>
                    </methods>
                    <lines>
                        <line number="7" hits="1">
                        </line>
                        <line number="8" hits="1">
                        </line>
                        <line number="9" hits="9">
                        </line>
                        <line number="10" hits="5">
                        </line>
                        <line number="11" hits="2">
                        </line>
                        <line number="12" hits="3">
                        </line>
                        <line number="13" hits="0">
                        </line>
                        <line number="14" hits="5">
                        </line>
                        <line number="15" hits="1">
                        </line>
                        <line number="16" hits="1">
                        </line>
                        <line number="18" hits="1">
                        </line>
                        <line number="19" hits="1">
                        </line>
                        <line number="20" hits="5">
                        </line>
                        <line number="21" hits="5">
                        </line>
                        <line number="22" hits="3">
                        </line>
                        <line number="23" hits="2">
                        </line>
                        <line number="24" hits="0">
                        </line>
                        <line number="27" hits="1">
                        </line>
                        <line number="28" hits="1">
                        </line>
                        <line number="30" hits="2">
                        </line>
                        <line number="31" hits="2">
                        </line>
                        <line number="32" hits="1">
                        </line>
                        <line number="34" hits="1">
                        </line>
                        <line number="36" hits="2">
                        </line>
                        <line number="38" hits="1">
                        </line>
                        <line number="39" hits="1">
                        </line>
                        <line number="40" hits="1">
                        </line>
                        <line number="41" hits="0">
                        </line>
                        <line number="42" hits="1">
                        </line>
                        <line number="43" hits="1">
                        </line>
                    </lines>
                </class>
            </classes>
        </package>
    </packages>
</coverage>