package org.hexmorph.search;

import java.util.Locale;

/** The table of built-in objectives. */
public enum Goal {
  LIMBS("the paper's three indices, on one body that really grew limbs"),
  PAPER("the paper's three indices alone: circularity, dispersion and A/B"),
  REPLICATION("many lasting pieces at step 1000, whether or not one could found a colony"),
  REGENERATION("tissue grows back after one cut, whether or not the form does"),
  CUSTOM("your own weighted targets or ranges on any measures"),
  FISSION("a daughter, left on her own, founds a colony of her like"),
  HOMEOSTASIS("a body keeps its form, and returns to it after three halvings");

  private final String meaning;

  Goal(String meaning) {
    this.meaning = meaning;
  }

  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }

  public String meaning() {
    return meaning;
  }
}
