export const studyAnalyses = {};
