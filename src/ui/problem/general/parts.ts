export { AnswerField } from './AnswerField';
export { FirstOrderForm } from './FirstOrderForm';
export { StartFields } from './StartFields';
export { Task } from './Task';
