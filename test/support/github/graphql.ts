import { schema as published } from "@octokit/graphql-schema";
import { buildClientSchema, execute, type GraphQLSchema, type IntrospectionQuery, parse, validate } from "graphql";
import { type CommitInput, landCommit } from "./commit.js";
import type { GitHubState, Reply } from "./state.js";

let schema: GraphQLSchema | undefined;

/** GitHub puts the kind of an error into a `type` of its own. */
class TypedError extends Error {
  constructor(
    readonly type: string,
    message: string,
  ) {
    super(message);
  }
}

function resolvers(state: GitHubState) {
  return {
    viewer: { login: state.login },
    createCommitOnBranch: async ({ input }: { input: CommitInput }) => {
      await state.beforeCommit?.();
      const { branchName } = input.branch;
      const protection = state.protections[branchName];
      const tip = state.origin.git("for-each-ref", "--format=%(objectname)", `refs/heads/${branchName}`);
      if (state.readOnly) throw new TypedError("FORBIDDEN", "Resource not accessible by integration");
      if (!tip) throw new TypedError("NOT_FOUND", "Could not resolve to a ref");
      if (protection) throw new TypedError(protection.type, protection.message);
      if (tip !== input.expectedHeadOid)
        throw new TypedError("STALE_DATA", "Expected branch to point to another commit");
      return { commit: { oid: landCommit(state, input) } };
    },
    repository: ({ owner, name }: Record<string, string>) => {
      const numbers = state.pullRequests[`${owner}/${name}`.toLowerCase()];
      if (!numbers) throw new TypedError("NOT_FOUND", "Could not resolve to a Repository");
      return {
        pullRequest: ({ number }: { number: number }) => {
          if (!numbers.includes(number)) throw new TypedError("NOT_FOUND", "Could not resolve to a PullRequest");
          return { number };
        },
      };
    },
  };
}

/** Validates the document against GitHub's published schema, and then really executes it. */
export async function answerGraphql(state: GitHubState, text: string): Promise<Reply> {
  schema ??= buildClientSchema(published.json as IntrospectionQuery, { assumeValid: true });
  const { query, variables } = JSON.parse(text);
  const document = parse(query);
  const invalid = validate(schema, document);
  const { data, errors } =
    invalid.length > 0
      ? { data: undefined, errors: invalid }
      : await execute({ schema, document, rootValue: resolvers(state), variableValues: variables });
  const typed = errors?.map(({ message, path, originalError }) => {
    if (originalError instanceof TypedError) return { type: originalError.type, message, path };
    state.mistakes.push(message);
    return { message };
  });
  return { status: 200, body: { data, errors: typed } };
}
