import { serveAnalyses, type Yielded } from '../analyses';
import { figureAnalyses } from './figureAnalyses';
import { findingAnalyses } from './findingAnalyses';
import { galleryAnalyses } from './galleryAnalyses';
import { stepAnalyses } from './stepAnalyses';
import { studyAnalyses } from './studyAnalyses';

const analyses = { ...figureAnalyses, ...findingAnalyses, ...galleryAnalyses, ...stepAnalyses, ...studyAnalyses };

export type SystemAnalysisName = keyof typeof analyses;
export type SystemInputOf<Name extends SystemAnalysisName> = Parameters<(typeof analyses)[Name]>[0];
export type SystemOutputOf<Name extends SystemAnalysisName> = Yielded<(typeof analyses)[Name]>;

serveAnalyses(analyses);
