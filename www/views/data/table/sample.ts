// Makes the table that the view opens with.
import { span } from "../../../core/helpers/lists.ts";

/** Made-up clinic records, the same every time. Weight has a decimal, and its change a sign. */
export function sampleTable(): string {
  let state = 2024;
  const draw = (least: number, most: number) => {
    state = (state * 48271) % 2147483647;
    return least + (state % (most - least + 1));
  };
  const rows = span(1, 240).map((patient) => {
    const [age, height] = [draw(18, 89), draw(152, 194)];
    const weight = Math.round((draw(195, 310) * height * height) / 1e4);
    const systolic = 100 + Math.round(age / 3) + draw(0, 24);
    const name = `P${String(patient).padStart(3, "0")}`;
    return [name, age, weight / 10, height, systolic, draw(-45, 35) / 10].join();
  });
  return ["patient,age,weight,height,systolic,weight change", ...rows, ""].join("\n");
}
