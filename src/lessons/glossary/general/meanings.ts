/** What a term means for a general problem, where its usual words speak of one equation for u″. */
export const generalMeanings: Record<string, string> = {
  'differential equation':
    'An equation that ties unknown functions to their derivatives. Several that must hold together are a system.',
  'boundary value problem':
    'Differential equations on an interval, with conditions at its ends or inside it. A solution obeys the equations and meets all the conditions.',
  'boundary condition':
    'What the solution must do at the ends of the interval, or at a point inside it. A problem needs as many as its total order, and one more for each unknown constant.',
  'initial value problem':
    'Differential equations with each unknown, and each of its derivatives below its order, given at one end. Their solution can be traced from there in small steps.',
  linear:
    'An equation or a condition is linear if it only adds up known multiples of the unknowns and their derivatives, and known terms. A problem is linear if all of them are, and its ends are known.',
  'phase plane':
    'A plot of one quantity against another, such as a slope against its value. Each iterate becomes a path in it.',
  shooting:
    'Guess the free values, and trace the curves from the left end to the right. Then correct the guess by how far they miss the other conditions.',
  trajectory:
    'The curves that are traced from the left end with chosen free values. They follow the equations, but may miss conditions.',
  miss: 'By how much a trajectory fails a condition: its left side minus its right. There are as many misses as free values.',
  'direction of shooting': 'For this problem, trajectories always set out from the left end.',
  divisor:
    'With one free value, the number by which the miss is divided to correct the aim. With more, the matrix $J$ takes its place.',
  sensitivity: 'How far each point of a trajectory moves for each unit of change in a free value. It is called $Z$.',
  'Picard’s rule':
    'Linearize the equations without derivatives: their right sides are held at their current values. The conditions are still linearized by their true derivatives.',
  'constant-slope rule':
    'Take the equations’ derivatives once, at iterate 0, and keep them. Those of the conditions are still taken at the current iterate.',
  projection:
    'What a trajectory becomes after one step of relaxation: curves that meet the conditions, exactly if those are linear. The method of that name shoots again the way these curves set out.',
  'linear shooting':
    'Solve each linearized problem by tracing several of its solutions from the left end, and adding them up so that the sum meets the linearized conditions.',
  'derivative-free method':
    'Projection that reads the equation’s derivative off the trajectory. It applies only to one second-order equation.',
  evaluation:
    'One computation of the equations’ right sides, or of their derivatives, at one point. Counting them measures a method’s work.',
  'boundary rule':
    'How a slope at an end is taken by differences. This problem needs none, since its slopes are among the entries of $z$.',
  residual:
    'How far the curves are from solving the box scheme: the largest of all $|G|/h$ over the mesh, and of the conditions’ misses. For damping, it is all that the method’s equations fail by.',
  'first-order system':
    'Any problem, written with first derivatives only: $z′ = F(x, z)$. Each derivative below the highest gets a place of its own in the list $z$.',
  'Euler’s method':
    'The simplest integrator: over each step, every entry of $z$ changes at the rate that it had at the step’s start. Its error falls like $h$.',
  'semi-implicit Euler':
    'Euler’s method, except that the equations’ right sides are taken after the lower derivatives have been updated.',
  order:
    'Of an equation, it is the number of its highest derivative. Of an error, it says how fast that falls: order 2 means like $h²$ on a mesh, and like the square of the last error in an iteration.',
  pole: 'A place at which a function becomes infinite, as a fraction does where it divides by 0.',
};
