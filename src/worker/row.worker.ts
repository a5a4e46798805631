import { reportRow, type RowReport, type RowRequest } from '../solve/rows';
import { serve } from './serve';

serve<RowRequest, RowReport>((request, report) => report(reportRow(request)));
