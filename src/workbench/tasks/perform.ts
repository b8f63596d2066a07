/** From a request's body to its reply, whatever becomes of it. */
import { GeniError } from '../../formats/diagnostics.ts';
import { type Status, stoppedBy } from '../../harness/records.ts';
import type { Place } from '../../tag/place.ts';
import { jsonReply, refusal, type Reply, STATUS_CODES } from '../reply.ts';
import { explain, paraphrase, parse, realise } from './api.ts';
import { automata } from './automata.ts';
import { families, overview, schema } from './catalogue.ts';
import { dump, geniserver } from './geniserver.ts';
import type { Bench, Task } from './request.ts';
import { paraphrases, readings } from './results.ts';
import { anchored, explanation } from './selection.ts';
import { item, steps } from './stepper.ts';

const TASKS = {
  ...{ realise, parse, paraphrase, explain, geniserver, dump },
  ...{ overview, paraphrases, readings, explanation, anchored, automata, steps, item, families, schema },
};

export type TaskName = keyof typeof TASKS;
export type RequestOf<Name extends TaskName> = ReturnType<(typeof TASKS)[Name]['read']>;
export type AnswerOf<Name extends TaskName> = Awaited<ReturnType<(typeof TASKS)[Name]['answer']>>;

/** The body of a reply to a request that was refused, or stopped. */
export interface Failure {
  readonly status: Status;
  readonly message: string;
  /** Of a fault in the request's text. */
  readonly place?: Place;
}

const MOST_MEGABYTES = 64;

export async function perform(name: TaskName, body: string, bench: Bench): Promise<Reply> {
  const task: Task<unknown, string | object> = TASKS[name];
  try {
    const reply = toReply(await task.answer(task.read(body), bench));
    if (reply.body.length <= MOST_MEGABYTES * 2 ** 20) return reply;
    return refusal(422, 'limit', `the answer is larger than ${MOST_MEGABYTES} MB; ask for fewer results`);
  } catch (error) {
    const place = error instanceof GeniError ? error.diagnostic.place : undefined;
    const failure: Failure = { ...stoppedBy(error), place };
    return toReply(failure);
  }
}

function toReply(answer: string | { readonly status?: Status }): Reply {
  if (typeof answer === 'string') return { code: 200, type: 'text/plain', body: answer };
  return jsonReply(answer, STATUS_CODES[answer.status ?? 'ok']);
}
