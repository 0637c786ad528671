<?xml version="1.0" encoding="UTF-8"?>
<!DOCTYPE module PUBLIC "-//Checkstyle//DTD Checkstyle Configuration 1.3//EN"
  "https://checkstyle.org/dtds/configuration_1_3.dtd">
<!-- Layout is the formatter's job. To waive a rule in one place: @SuppressWarnings("checkstyle:RuleName"). -->
<module name="Checker">
  <property name="charset" value="UTF-8"/>
  <module name="SuppressWarningsFilter"/>

  <module name="FileLength">
    <property name="max" value="450"/>
  </module>
  <module name="LineLength">
    <property name="max" value="120"/>
  </module>
  <module name="RegexpSingleline">
    <property name="format" value="@author\b"/>
    <property name="message" value="No author tags: the history says who wrote what."/>
  </module>

  <module name="TreeWalker">
    <module name="SuppressWarningsHolder"/>

    <!-- Imports -->
    <module name="AvoidStarImport"/>
    <module name="IllegalImport"/>
    <module name="RedundantImport"/>
    <module name="UnusedImports"/>

    <!-- Names -->
    <module name="ConstantName"/>
    <module name="LambdaParameterName"/>
    <module name="LocalFinalVariableName"/>
    <module name="LocalVariableName"/>
    <module name="MemberName"/>
    <module name="MethodName"/>
    <module name="OuterTypeFilename"/>
    <module name="PackageName"/>
    <module name="ParameterName"/>
    <module name="PatternVariableName"/>
    <module name="RecordComponentName"/>
    <module name="StaticVariableName"/>
    <module name="TypeName"/>

    <!-- Likely mistakes -->
    <module name="CovariantEquals"/>
    <module name="EmptyCatchBlock"/>
    <module name="EmptyStatement"/>
    <module name="EqualsHashCode"/>
    <module name="FallThrough"/>
    <module name="NeedBraces"/>
    <module name="NoFinalizer"/>
    <module name="OneTopLevelClass"/>
    <module name="SimplifyBooleanExpression"/>
    <module name="SimplifyBooleanReturn"/>
    <module name="StringLiteralEquality"/>
    <module name="UnusedLocalVariable"/>
    <module name="UpperEll"/>

    <!-- Main source only -->
    <module name="MatchXpath">
      <property name="id" value="NonNullByDefault"/>
      <property name="query"
        value="/COMPILATION_UNIT/*[MODIFIERS][not(MODIFIERS/ANNOTATION/IDENT[@text='NonNullByDefault'])]"/>
      <message key="matchxpath.match" value="A top-level type needs @NonNullByDefault."/>
    </module>
    <module name="SuppressionXpathSingleFilter">
      <property name="id" value="NonNullByDefault"/>
      <property name="files" value="[\\/]src[\\/](test|standin|acceptance)[\\/]java[\\/]"/>
    </module>

    <!-- The stand-in has to spell its constants as openHAB does. -->
    <module name="SuppressionXpathSingleFilter">
      <property name="checks" value="ConstantName"/>
      <property name="files" value="[\\/]src[\\/]standin[\\/]java[\\/]"/>
    </module>
  </module>
</module>
