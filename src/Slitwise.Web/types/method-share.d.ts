interface PlanSummary {
  share: { ownRolls: number; firstFitRolls: number; cutShort: boolean } | null;
}
