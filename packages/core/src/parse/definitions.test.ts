import { expect, test } from "vitest";
import { definedIn } from "./definitions.js";

const DEFINITIONS: Record<string, string[]> = {
  ts: [
    "export async function priceOf(item: Item) {",
    "export default function priceOf<T>(item: T) {",
    "function* priceOf() {",
    "export const priceOf = (item) => 1;",
    "const priceOf: Pricer = make();",
    "export abstract class priceOf extends Base {",
    "export interface priceOf<T> {",
    "export type priceOf<T = never> = T[];",
    "export const enum priceOf {",
    "  private static async priceOf(",
    "  priceOf(item: Item): number {",
    "  get priceOf() {",
    "  readonly priceOf?: number;",
  ],
  py: [
    "def priceOf(item):",
    "    async def priceOf(self):",
    "class priceOf(Base):",
    "priceOf = make()",
    "priceOf: int = 1",
  ],
  go: [
    "func priceOf(item Item) int {",
    "func (s *Store[T]) priceOf(ctx context.Context) error {",
    "func priceOf[T any](item T) {",
    "type priceOf struct {",
    "type priceOf string",
    "var priceOf = map[string]int{}",
    "var priceOf int",
  ],
  rs: [
    "pub fn priceOf<'a>(item: &'a Item) -> u32 {",
    "    pub(crate) const unsafe fn priceOf() {",
    'pub extern "C" fn priceOf() {',
    "pub struct priceOf<T>(T);",
    "pub trait priceOf: Sized {",
    "macro_rules! priceOf {",
    "    pub priceOf: u32,",
    "static mut priceOf: u32 = 1;",
  ],
  java: [
    "    public static <T> Map<String, List<T>> priceOf(Item item) {",
    "    int[] priceOf(Item item);",
    "    @Bean public Price priceOf() {",
    "public final class priceOf implements Pricer {",
    "public record priceOf(int cents) {}",
    "public @interface priceOf {",
    "    private final int priceOf = 1;",
  ],
  kt: [
    "suspend fun priceOf(item: Item): Int {",
    "fun <T> List<T>.priceOf(): Int = 1",
    "internal fun Item.priceOf() = 1",
    "data class priceOf(val cents: Int)",
    "enum class priceOf {",
    "object priceOf {",
    "    private val priceOf = 1",
  ],
  swift: [
    "    public mutating func priceOf(_ item: Item) -> Int {",
    "@MainActor final class priceOf: Base {",
    "    class func priceOf() {",
    "protocol priceOf {",
    "    private(set) static var priceOf = 1",
    "typealias priceOf = Int",
  ],
  cs: [
    "    public async Task<Price?> priceOf(Item item)",
    "    public Task<Price> priceOf<T>(T item)",
    "    public int priceOf { get; set; }",
    "    public int priceOf => 1;",
    "public sealed partial class priceOf : Base",
    "public readonly record struct priceOf(int Cents);",
    "public delegate void priceOf(int cents);",
    "    const int priceOf = 1;",
  ],
  rb: ["  def priceOf(item)", "  def self.priceOf", "  def priceOf?", "class Shop::priceOf < Base", "module priceOf"],
  php: [
    "    public static function priceOf(Item $item): int",
    "final class priceOf extends Base",
    "trait priceOf",
    "    public const priceOf = 1;",
    "    private int $priceOf;",
  ],
};

const OTHERS: Record<string, string[]> = {
  ts: [
    'import { priceOf } from "shop";',
    "  type priceOf,",
    "  type priceOf as other,",
    'const priceOf = require("shop");',
    "  const priceOf = 1;",
    "  priceOf(item);",
    '  priceOf("a", () => {',
    "  await priceOf(item);",
    "export default priceOf;",
    "declare function priceOf(): void;",
    "  public override priceOf() {",
    "// function priceOf() {",
  ],
  py: [
    "from shop import priceOf",
    "    priceOf = 1",
    "    return priceOf(item)",
    "# def priceOf():",
    "async with priceOf() as a:",
  ],
  go: ["\tpriceOf := 1", "\tgo priceOf()", "\tdefer priceOf()", "\tvar priceOf int", "var a priceOf"],
  rs: ["use shop::priceOf;", "pub use shop::priceOf;", "impl priceOf for Item {", "    let priceOf = 1;"],
  java: [
    "        return priceOf(item);",
    "        throw new priceOf();",
    "import static shop.priceOf;",
    "        int priceOf = 1;",
  ],
  kt: ["    override fun priceOf() {", "    priceOf(item) {", "    val priceOf = 1"],
  swift: ["extension priceOf {", "    override func priceOf() {", "        .priceOf(1)"],
  cs: ["    public override void priceOf()", "        await priceOf(item);", "        var a = new priceOf();"],
  rb: ["  include priceOf", "  private :priceOf"],
  php: ["use Shop\\priceOf;", "        $this->priceOf();"],
};

const rows = (table: Record<string, string[]>) =>
  Object.entries(table).flatMap(([language, lines]) => lines.map((line) => [language, line] as const));

test.each(rows(DEFINITIONS))("%s: %s defines the name", (language, line) => {
  expect(definedIn(line, language)).toEqual(["priceOf"]);
});

test.each(rows(OTHERS))("%s: %s does not", (language, line) => {
  expect(definedIn(line, language)).not.toContain("priceOf");
});

test.each([
  ["ts", "  if (process.env.SHOP_URL) {"],
  ["ts", "  SHOP_URL: z.string(),"],
  ["py", '    url = os.environ.get("SHOP_URL", "")'],
  ["py", "    SHOP_URL = 1"],
  ["go", '\turl := os.Getenv("SHOP_URL")'],
  ["rs", '    let url = std::env::var("SHOP_URL")?;'],
  ["java", '        String url = System.getenv("SHOP_URL");'],
  ["cs", '        var url = Environment.GetEnvironmentVariable("SHOP_URL");'],
  ["rb", '    ENV.fetch("SHOP_URL")'],
  ["php", "    'url' => env('SHOP_URL'),"],
  ["sh", "export SHOP_URL=1"],
])("%s: %s is where a variable comes from", (language, line) => {
  expect(definedIn(line, language)).toContain("SHOP_URL");
});

test("go: a type in a group defines its name", () => {
  expect(definedIn("\tLineItem struct {", "go")).toEqual(["LineItem"]);
});
