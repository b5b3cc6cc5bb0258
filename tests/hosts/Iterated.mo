// Loaded over the standard library, these make StandardWater solve its basic equations for T(p,h).
within Modelica.Media.Water.IF97_Utilities.BaseIF97.Basic;

function tph1 "Of the liquid, by Newton's method"
  input SI.Pressure p;
  input SI.SpecificEnthalpy h;
  output SI.Temperature T = tsat(p);
protected
  Common.GibbsDerivs g;
algorithm
  for step in 1:6 loop
    g := g1(p, T);
    T := T + (T*g.tau*g.gtau - h/g.R_s)/(g.tau^2*g.gtautau);
  end for;
end tph1;

function tph2 "Of the vapour"
  input SI.Pressure p;
  input SI.SpecificEnthalpy h;
  output SI.Temperature T = tsat(p);
protected
  Common.GibbsDerivs g;
algorithm
  for step in 1:6 loop
    g := g2(p, T);
    T := T + (T*g.tau*g.gtau - h/g.R_s)/(g.tau^2*g.gtautau);
  end for;
end tph2;
