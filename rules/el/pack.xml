<?xml version="1.0" encoding="UTF-8"?>
<Pack version="1" lang="el" name="Greek">
  <Script name="Grek" letters="α β γ δ ε ζ η θ ι κ λ μ ν ξ ο π ρ σ ς τ υ φ χ ψ ω"/>
</Pack>
