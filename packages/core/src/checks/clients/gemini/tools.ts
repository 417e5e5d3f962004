import { words } from "../fields.js";

export const TOOLS = words(
  "glob grep_search search_file_content list_directory read_file read_many_files write_file replace run_shell_command google_web_search web_fetch write_todos activate_skill ask_user get_internal_docs enter_plan_mode exit_plan_mode update_topic complete_task invoke_agent read_mcp_resource list_mcp_resources *",
);
export const CLAUDES_TOOLS = words("Bash Edit MultiEdit Write Read Grep Glob WebFetch WebSearch Task");
