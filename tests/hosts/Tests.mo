package Tests "Each model is run on the media of Mollier, and checked by modelica.py"
  import Modelica.Fluid;
  import Modelica.Media.Water.StandardWater;

  model DrumBoiler "The example of the standard library"
    replaceable package Medium = StandardWater constrainedby Modelica.Media.Interfaces.PartialTwoPhaseMedium;
    extends Fluid.Examples.DrumBoiler.DrumBoiler(
      evaporator(redeclare package Medium = Medium),
      sink(redeclare package Medium = Medium),
      massFlowRate(redeclare package Medium = Medium),
      temperature(redeclare package Medium = Medium),
      pressure(redeclare package Medium = Medium),
      pump(redeclare package Medium = Medium),
      SteamValve(redeclare package Medium = Medium));
    annotation (experiment(StopTime=5400, Interval=54, Tolerance=1e-8));
  end DrumBoiler;

  model HeatedPipe "A liquid is heated more and more, until it boils and then leaves as a dry vapour"
    replaceable package Medium = StandardWater constrainedby Modelica.Media.Interfaces.PartialTwoPhaseMedium;
    parameter Real p = 5e6, h_inlet = 8e5, m_flow = 0.1, heat = 2.25e5;
    constant Integer n = 4;
    inner Fluid.System system(energyDynamics=Fluid.Types.Dynamics.FixedInitial);
    Fluid.Sources.MassFlowSource_h source(redeclare package Medium = Medium, nPorts=1, m_flow=m_flow, h=h_inlet);
    Fluid.Pipes.DynamicPipe pipe(
      redeclare package Medium = Medium,
      nNodes=n,
      length=4,
      diameter=0.04,
      modelStructure=Fluid.Types.ModelStructure.av_b,
      use_HeatTransfer=true,
      redeclare model HeatTransfer = Fluid.Pipes.BaseClasses.HeatTransfer.LocalPipeFlowHeatTransfer,
      p_a_start=p,
      use_T_start=false,
      h_start=h_inlet,
      m_flow_start=m_flow);
    Fluid.Sources.Boundary_ph sink(redeclare package Medium = Medium, nPorts=1, p=p, h=h_inlet);
    Modelica.Thermal.HeatTransfer.Sources.PrescribedHeatFlow heater[n](each Q_flow=heat/n*min(time/400, 1));
    Real x_outlet = Medium.vapourQuality(pipe.mediums[n].state);
  equation
    connect(source.ports[1], pipe.port_a);
    connect(pipe.port_b, sink.ports[1]);
    connect(heater.port, pipe.heatPorts);
    annotation (experiment(StopTime=500, Interval=0.2, Tolerance=1e-10));
  end HeatedPipe;

  model Functions "Every function of a medium, at one state and on the saturation line"
    replaceable package Medium = StandardWater constrainedby Modelica.Media.Interfaces.PartialTwoPhaseMedium;
    input Real p, T, p_sat;
    Medium.ThermodynamicState state = Medium.setState_pT(p, T);
    Medium.SaturationProperties sat = Medium.setSat_p(p_sat);
    Medium.ThermodynamicState wet = Medium.setState_px(p_sat, 0.3);
    Real s = Medium.specificEntropy(state);
    Real states[:] = {
      Medium.density(state), Medium.specificEnthalpy(state), Medium.specificInternalEnergy(state), s,
      state.h - Medium.specificGibbsEnergy(state), state.h - Medium.specificHelmholtzEnergy(state),
      Medium.temperature_ph(p, state.h), Medium.temperature_ps(p, s), Medium.density_ps(p, s),
      Medium.pressure_dT(wet.d, wet.T), Medium.specificEnthalpy_dT(wet.d, wet.T), Medium.vapourQuality(wet),
      Medium.isentropicEnthalpy(0.9*p, state), Medium.temperature(Medium.setSmoothState(1, state, wet, 0.1)),
      Medium.molarMass(state), Medium.fluidConstants[1].criticalPressure,
      Medium.fluidConstants[1].criticalTemperature, Medium.fluidConstants[1].criticalMolarVolume,
      Medium.fluidConstants[1].normalBoilingPoint, Medium.h_default};
    Real line[:] = {
      sat.Tsat, Medium.saturationPressure(sat.Tsat), Medium.saturationTemperature_derp(p_sat),
      Medium.bubbleEnthalpy(sat), Medium.dewEnthalpy(sat), Medium.bubbleEntropy(sat), Medium.dewEntropy(sat),
      Medium.bubbleDensity(sat), Medium.dewDensity(sat), Medium.surfaceTension(sat),
      Medium.density(Medium.setBubbleState(sat)), Medium.density(Medium.setDewState(sat))};
    Real slopes[:] = {
      Medium.specificHeatCapacityCp(state), Medium.specificHeatCapacityCv(state), Medium.velocityOfSound(state),
      Medium.isentropicExponent(state), Medium.isobaricExpansionCoefficient(state),
      Medium.isothermalCompressibility(state), Medium.density_derp_h(state), Medium.density_derh_p(state),
      Medium.density_derp_h(wet), Medium.density_derh_p(wet),
      Medium.dBubbleDensity_dPressure(sat), Medium.dDewDensity_dPressure(sat),
      Medium.dBubbleEnthalpy_dPressure(sat), Medium.dDewEnthalpy_dPressure(sat)};
    Real transport[:] = {Medium.dynamicViscosity(state), Medium.thermalConductivity(state)};
  end Functions;

  model BothWaters "From a cold liquid to a hot vapour"
    Real p = 2e6 + 8e6*time, T = 320 + 500*time, p_sat = 1e4 + 10e6*time;
    Functions ours(redeclare package Medium = Mollier.Water, p=p, T=T, p_sat=p_sat);
    Functions theirs(p=p, T=T, p_sat=p_sat);
    Functions table5(redeclare package Medium = Mollier.Water, p=3e6, T=300, p_sat=p_sat);
    Real published[:] = {
      1/table5.state.d, table5.state.h, table5.s, Mollier.Water.velocityOfSound(table5.state),
      Mollier.WaterIAPWS95.pressure_dT(838.025, 500), Mollier.HeavyWater.fluidConstants[1].criticalTemperature};
    Real iir = Mollier.R32.bubbleEnthalpy(Mollier.R32.setSat_T(273.15));
    annotation (experiment(StopTime=1, Interval=0.125));
  end BothWaters;

  model Path "Each of `changes` is also integrated from its derivative, through the dome and above it"
    replaceable package Medium = Modelica.Media.Interfaces.PartialTwoPhaseMedium;
    parameter Real h_cold, h_hot;
    constant Real p_critical = Medium.fluidConstants[1].criticalPressure;
    Medium.BaseProperties medium(
      p=p_critical*(0.2 + time^4), h=h_cold + (h_hot - h_cold)*min(2*time, 1));
    Medium.SaturationProperties sat = Medium.setSat_p(p_critical*(0.1 + 0.5*time));
    Real x = Medium.vapourQuality(medium.state);
    Real changes[:] = {
      medium.d, medium.T, medium.u, medium.sat.Tsat, Medium.specificEntropy(medium.state),
      Medium.bubbleDensity(sat), Medium.dewEnthalpy(sat), Medium.saturationPressure(sat.Tsat),
      Medium.density_pT(medium.p, 410 + 10*time), Medium.dynamicViscosity(medium.state),
      Medium.thermalConductivity(medium.state), Medium.specificHeatCapacityCp(medium.state),
      Medium.surfaceTension(sat)};
    Real integrals[size(changes, 1)](each nominal=1e-5);
    Real lines[:] = {
      Medium.density_derh_p(Medium.setBubbleState(sat))*Medium.specificHeatCapacityCp(Medium.setBubbleState(sat))
        /Medium.density_derT_p(Medium.setBubbleState(sat)),
      Medium.density_derp_T(Medium.setDewState(sat))
        /(Medium.dewDensity(sat)*Medium.isothermalCompressibility(Medium.setDewState(sat)))}
      "Identities of a single phase, which are 1";
  initial equation
    integrals = changes;
  equation
    der(integrals) = der(changes);
  end Path;

  model Paths
    Path water(redeclare package Medium = Mollier.WaterIAPWS95, h_cold=2e5, h_hot=3.2e6);
    Path heavy(redeclare package Medium = Mollier.HeavyWater, h_cold=2e5, h_hot=2.85e6);
    Path r32(redeclare package Medium = Mollier.R32, h_cold=1e5, h_hot=5.8e5);
    annotation (experiment(StopTime=1, Interval=0.01, Tolerance=1e-10));
  end Paths;

  model Throttle "An algebraic loop, from above the critical pressure into the dome, and a derivative of an alias in it"
    package Medium = Mollier.Water;
    inner Fluid.System system;
    Fluid.Sources.Boundary_ph ends[2](
      redeclare each package Medium = Medium, each nPorts=1, each use_p_in=true, each h=1.5e6);
    Fluid.Pipes.StaticPipe pipes[2](redeclare each package Medium = Medium, each length=100, each diameter=0.02);
    Real s = Medium.specificEntropy(Medium.setState_ph(ends[2].p_in, 1.5e6));
    Real integral;
  initial equation
    integral = s;
  equation
    der(integral) = der(s);
    ends[1].p_in = ends[2].p_in + 1e6;
    ends[2].p_in = 25e6 - 24e6*time;
    connect(ends[1].ports[1], pipes[1].port_a);
    connect(pipes[1].port_b, pipes[2].port_a);
    connect(pipes[2].port_b, ends[2].ports[1]);
    annotation (experiment(StopTime=1, Interval=0.1, Tolerance=1e-8));
  end Throttle;

  model TooCold "The state leaves the range"
    Mollier.Water.BaseProperties medium(p=1e5, h=1e5*(1 - 2*time));
    annotation (experiment(StopTime=1, Interval=0.25));
  end TooCold;

  model OurDrumBoiler
    extends DrumBoiler(redeclare package Medium = Mollier.Water);
    annotation (experiment(StopTime=5400, Interval=54, Tolerance=1e-8));
  end OurDrumBoiler;

  model OurHeatedPipe
    extends HeatedPipe(redeclare package Medium = Mollier.Water);
    annotation (experiment(StopTime=500, Interval=0.2, Tolerance=1e-10));
  end OurHeatedPipe;

  model Evaporator
    extends HeatedPipe(redeclare package Medium = Mollier.R32, p=1.5e6, h_inlet=2e5, heat=3.5e4);
    annotation (experiment(StopTime=500, Interval=5, Tolerance=1e-8));
  end Evaporator;
end Tests;
