# Pollutants that are limited for a few fuels and appliances only.
facts:
  nmvoc:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 3000 mg/Nm3]
    label: {fr: Composés organiques volatils hors méthane, en: Non-methane volatile organic compounds}
    question:
      fr: Quelle est la concentration mesurée en composés organiques volatils hors méthane ?
      en: What is the measured concentration of non-methane volatile organic compounds?
    help: {fr: En carbone total., en: As total carbon.}
  nmvoc_mass_flow:
    of: [stack_test]
    type: quantity
    unit: kg/h
    range: [0 kg/h, 10000 kg/h]
    usual: [0 kg/h, 200 kg/h]
    label: {fr: Flux de composés organiques volatils, en: Mass flow of volatile organic compounds}
    question:
      fr: Quel est le flux horaire de composés organiques volatils hors méthane ?
      en: What is the hourly mass flow of non-methane volatile organic compounds?
  formaldehyde:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 500 mg/Nm3]
    label: {fr: Formaldéhyde, en: Formaldehyde}
    question:
      fr: Quelle est la concentration mesurée en formaldéhyde ?
      en: What is the measured concentration of formaldehyde?
  pah:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 10 mg/Nm3]
    label: {fr: Hydrocarbures aromatiques polycycliques (HAP), en: Polycyclic aromatic hydrocarbons (PAH)}
    question:
      fr: Quelle est la concentration mesurée en hydrocarbures aromatiques polycycliques (HAP) ?
      en: What is the measured concentration of polycyclic aromatic hydrocarbons (PAH)?
  hcl:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 1000 mg/Nm3]
    label: {fr: Chlorure d'hydrogène (HCl), en: Hydrogen chloride (HCl)}
    question:
      fr: Quelle est la concentration mesurée en chlorure d'hydrogène (HCl) ?
      en: What is the measured concentration of hydrogen chloride (HCl)?
  hf:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 300 mg/Nm3]
    label: {fr: Fluorure d'hydrogène (HF), en: Hydrogen fluoride (HF)}
    question:
      fr: Quelle est la concentration mesurée en fluorure d'hydrogène (HF) ?
      en: What is the measured concentration of hydrogen fluoride (HF)?
  ammonia:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 500 mg/Nm3]
    label: {fr: Ammoniac (NH3), en: Ammonia (NH3)}
    question:
      fr: Quelle est la concentration mesurée en ammoniac (NH3) ?
      en: What is the measured concentration of ammonia (NH3)?
  cadmium:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 2 mg/Nm3]
    label: {fr: Cadmium (Cd), en: Cadmium (Cd)}
    question:
      fr: Quelle est la concentration mesurée en cadmium (Cd) ?
      en: What is the measured concentration of cadmium (Cd)?
  mercury:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 2 mg/Nm3]
    label: {fr: Mercure (Hg), en: Mercury (Hg)}
    question:
      fr: Quelle est la concentration mesurée en mercure (Hg) ?
      en: What is the measured concentration of mercury (Hg)?
  thallium:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 2 mg/Nm3]
    label: {fr: Thallium (Tl), en: Thallium (Tl)}
    question:
      fr: Quelle est la concentration mesurée en thallium (Tl) ?
      en: What is the measured concentration of thallium (Tl)?
  arsenic_group:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 20 mg/Nm3]
    label: {fr: "Arsenic, sélénium et tellure", en: "Arsenic, selenium and tellurium"}
    question:
      fr: Quelle est la concentration mesurée en arsenic, sélénium et tellure ?
      en: What is the measured concentration of arsenic, selenium and tellurium?
  lead:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 20 mg/Nm3]
    label: {fr: Plomb (Pb), en: Lead (Pb)}
    question:
      fr: Quelle est la concentration mesurée en plomb (Pb) ?
      en: What is the measured concentration of lead (Pb)?
  antimony_group:
    of: [stack_test]
    type: quantity
    unit: mg/Nm3
    range: [0 mg/Nm3, 1000000 mg/Nm3]
    usual: [0 mg/Nm3, 200 mg/Nm3]
    label: {fr: "Somme Sb, Cr, Co, Cu, Sn, Mn, Ni, V et Zn", en: "Sum of Sb, Cr, Co, Cu, Sn, Mn, Ni, V and Zn"}
    question:
      fr: Quelle est la concentration mesurée en Sb, Cr, Co, Cu, Sn, Mn, Ni, V et Zn réunis ?
      en: What is the measured concentration of Sb, Cr, Co, Cu, Sn, Mn, Ni, V and Zn together?
