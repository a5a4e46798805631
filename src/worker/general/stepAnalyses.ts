export const stepAnalyses = {};
