export const findingAnalyses = {};
