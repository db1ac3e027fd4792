<?xml version="1.0"?>
<opsa-mef>
  <define-fault-tree name="Rates">
    <define-gate name="Top">
      <atleast min="2">
        <basic-event name="Fixed"/><basic-event name="Decay"/><basic-event name="Wear"/>
        <basic-event name="Repaired"/><basic-event name="Tested"/><basic-event name="Vague"/>
      </atleast>
    </define-gate>
  </define-fault-tree>
  <model-data>
    <define-parameter name="rate"><mul><float value="1e-5"/><int value="2"/></mul></define-parameter>
    <define-basic-event name="Fixed"><float value="0.02"/></define-basic-event>
    <define-basic-event name="Decay">
      <exponential><parameter name="rate"/><system-mission-time/></exponential>
    </define-basic-event>
    <define-basic-event name="Wear">
      <Weibull><float value="40000"/><float value="1.5"/><float value="0"/><system-mission-time/></Weibull>
    </define-basic-event>
    <define-basic-event name="Repaired">
      <GLM><float value="0.01"/><float value="1e-4"/><float value="0.01"/><system-mission-time/></GLM>
    </define-basic-event>
    <define-basic-event name="Tested">
      <periodic-test><float value="1e-4"/><float value="1000"/><float value="100"/><system-mission-time/></periodic-test>
    </define-basic-event>
    <define-basic-event name="Vague">
      <uniform-deviate><float value="0.01"/><float value="0.05"/></uniform-deviate>
    </define-basic-event>
  </model-data>
</opsa-mef>
