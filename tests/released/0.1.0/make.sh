#!/usr/bin/env bash
# How files.zip was made. Usage: bash make.sh RELEASE ARCHIVE
# RELEASE is a checkout of commit 92d92cd, built with `dotnet build -c Release`. Nothing is written in it.
set -euo pipefail
here=$(cd "$(dirname "$0")" && pwd)
release=$(realpath "$1")
archive=$(realpath "$2")
[[ ! -e $archive ]] || { echo "$archive exists, and is left as it is." >&2; exit 2; }
built=$release/lib/Overstress.Cli/bin/Release/net10.0
overstress() { dotnet "$built/Overstress.Cli.dll" "$@"; }

scratch=$(mktemp -d)
trap 'rm -rf "$scratch"' EXIT
mkdir "$scratch/files"
cd "$scratch/files"
overstress --version > version.txt

# The release kept its API in the Unshipped files.
mkdir api
for library in Overstress Overstress.Notebooks; do
  cp "$release/lib/$library/PublicAPI.Unshipped.txt" "api/$library.txt"
done

# A workspace, and a student's copy of one of its notebooks with the keys to all.
overstress new workspace
overstress new student --student
rm -r workspace/docs student/docs student/notebooks/[1-6]-* student/notebooks/snapshots/[1-6]-*

# A study in three parts and their result. A torn part is the start of a whole one, as a kill leaves it.
mkdir studies
cat > studies/parts.json <<'JSON'
{
  "version": 1, "title": "Größe <n> & 𝛾 at 50 °C", // The digest must not depend on how these are escaped.
  "seed": 7, "replications": 2e2,
  "model": { "family": "weibull", "link": "arrhenius", "use": 50.0 },
  "quantities": { "k": "shape", "B10": { "life": 10 }, "eV": { "activationEnergy": true } },
  "truth": { "k": 2, "B10": 5000, "eV": 0.7 },
  "methods": [{ "method": "log-wald" }, { "method": "percentile", "resamples": 40, "level": 0.9 }],
  "cells": [
    { "labels": { "n": 40 }, "plan": [{ "stress": 80, "units": 20, "failures": 12 }, { "stress": 120, "units": 20 }] },
    { "labels": { "n": 60 }, "plan": [{ "stress": 80, "units": 30, "failures": 18 }, { "stress": 120, "units": 30 }] },
  ]
}
JSON
for shard in 1 2 3; do
  overstress simulate studies/parts.json --out parts/whole --shard $shard/3
done
overstress merge parts/whole
mv parts/whole/results.csv parts/results.csv
mkdir parts/torn
head -c 13000 parts/whole/2-of-3.part > parts/torn/2-of-3.part

# The fields that the workspace's study files leave out.
cat > studies/other-fields.json <<'JSON'
{
  "version": 1, "seed": -3, "replications": 2,
  "model": { "family": "weibull", "link": ["arrhenius", "power"], "use": [323, 5], "kelvin": true },
  "quantities": {
    "k": { "parameter": "shape" }, "1/k": { "reciprocal": "shape" }, "scale": { "scale": [323, 5] },
    "hot": { "life": 50, "stress": [400, 5] }, "R": { "reliability": 1000 }, "AF": { "accelerationFactor": [323, 10] }
  },
  "truth": { "k": 2, "scale": 10000, "hot": 200, "AF": 4 },
  "methods": [
    { "method": "profile", "name": "likelihood ratio", "level": 0.9 },
    { "method": "wald", "evenWithout": "shape" },
    { "method": "bootstrap-t", "resamples": 20, "mirrored": true },
    { "method": "normal-bootstrap", "resamples": 20 },
    { "method": "weighted-bootstrap", "resamples": 20 },
    { "method": "bayes", "prior": "weak", "loss": "median", "sampler": { "chains": 1, "draws": 100 } },
    {
      "method": "bayes", "loss": { "entropy": 0.5 },
      "sampler": { "oneAtATime": true, "chains": 2, "draws": 50, "warmup": 100, "thinning": 2 },
      "prior": {
        "k": { "uniform": [0.5, 5] }, "scale": { "lognormal": [9, 1] },
        "hot": { "between": [50, 800] }, "AF": { "normal": [4, 2], "above": 1, "below": 20 }
      }
    }
  ],
  "cells": [
    {
      "plan": [
        { "stress": [360, 5], "units": 12, "stopTime": 1500 },
        { "stress": [400, 5], "units": 8, "removals": [1, 0, 0, 0, 2], "groupSize": 2 },
        { "stress": [360, 10], "units": 12, "failures": 8, "pattern": "middle" },
        { "stress": [400, 10], "units": 12, "failures": 8, "removalProbability": 0.2 }
      ]
    }
  ]
}
JSON

# What `fit --json` printed, beside the arguments and the exit code.
mkdir fits
cat > fits/inspections.csv <<'CSV'
lower,upper,count,temperature,voltage
0,500,2,85,10
500,1000,5,85,10
1000,2000,9,85,10
2000,,14,85,10
0,250,6,125,10
250,500,11,125,10
500,1000,10,125,10
1000,,3,125,10
0,250,3,85,20
250,500,6,85,20
500,1000,12,85,20
1000,,9,85,20
CSV
printf '%s\n' time,status,stress 900,0,80 900,0,80 900,0,80 210,1,120 340,1,120 520,1,120 > fits/one-level-fails.csv
fit() {
  local name=$1 code=0
  shift
  overstress fit "$@" --json > "fits/$name.json" || code=$?
  echo "$code $*" > "fits/$name.command"
}
capacitors=workspace/data/your-own-data/capacitors.csv
transformers=workspace/data/power-generalized-weibull/transformers-as-listed.csv
progressive=workspace/data/power-generalized-weibull/transformers-progressive.csv
motors=workspace/data/competing-risks/motors.csv
groups=workspace/data/half-logistic/example.csv
both=(--intervals wald,profile)
fit defaults $transformers --dist weibull --link power --use 14.4
fit every-interval $capacitors --dist weibull --link arrhenius --use 50 --life 1,10 --reliability 5000,20000 \
  --intervals wald,profile,bootstrap,bayes --level 0.9 --resamples 200 --seed 5
fit replayed-scheme $progressive --dist lognormal --link power --use 14.4 --intervals bootstrap --resamples 200
fit ranking $capacitors --dist weibull,lognormal,loglogistic,exponential --link eyring --use 50 "${both[@]}"
fit fixed-shape $capacitors --dist weibull --link exponential --use 50 --fix shape=2 "${both[@]}"
fit named-columns $transformers --dist loglogistic --link arrhenius --kelvin --use 30 "${both[@]}" \
  --time time --status status --failed 1 --count count --stress stress --decimal-mark point --encoding utf-8
fit levels $transformers --dist weibull --link levels "${both[@]}"
fit factor $groups --dist weibull --link factor "${both[@]}"
fit hazard-factor $groups --dist weibull --link hazard --intervals wald
fit one-sample workspace/data/step-stress/example-units.csv --dist lognormal "${both[@]}"
fit step workspace/data/step-stress/example-units.csv --dist weibull --step 20 --intervals wald
fit one-cause $motors --dist inverse-weibull --link arrhenius --use 180 --cause 1 "${both[@]}"
fit by-cause $motors --dist weibull --link arrhenius --use 180 --by-cause "${both[@]}"
fit inspections fits/inspections.csv --dist weibull --link arrhenius,power --use 50,5 "${both[@]}"
fit limit $progressive --dist pgw --link power --use 14.4 --intervals wald
fit bounds fits/one-level-fails.csv --dist weibull --link arrhenius --use 50 --intervals profile

# A report of a test with no failures. It has no chart, and so does not carry megabytes of plotly.js.
printf '%s\n' time,status 500,0 600,0 > no-failures.csv
overstress fit no-failures.csv --dist weibull --report report.html > /dev/null || [[ $? == 3 ]]

# The kernel spec, with a placeholder for each of its three folders. An empty tool spares the download.
tool=$scratch/tool
mkdir -p "$tool/.store/microsoft.dotnet-interactive/1.0.712001"
touch "$tool/dotnet-interactive"
JUPYTER_DATA_DIR=$scratch/jupyter overstress kernel install --replace --tool-path "$tool"
sed -e "s|$tool|{tool}|" -e "s|$built|{library}|" -e 's|"DOTNET_ROOT": "[^"]*"|"DOTNET_ROOT": "{dotnet}"|' \
  "$scratch/jupyter/kernels/.net-csharp/kernel.json" > kernel.json

# The tests' own recipes for samples, compiled against the release.
mkdir "$scratch/samples"
cp "$here/../../Overstress.Cli.Tests/Compatibility/SeededSamples.cs" "$scratch/samples"
cat > "$scratch/samples/samples.csproj" <<XML
<Project Sdk="Microsoft.NET.Sdk">
  <PropertyGroup>
    <TargetFramework>net10.0</TargetFramework>
    <OutputType>Exe</OutputType>
    <ImplicitUsings>enable</ImplicitUsings>
    <Nullable>enable</Nullable>
  </PropertyGroup>
  <ItemGroup>
    <Reference Include="$built/Overstress.dll" />
  </ItemGroup>
</Project>
XML
cat > "$scratch/samples/Program.cs" <<'CS'
using Overstress.Cli.Tests.Compatibility;

var recipes = SeededSamples.Drawn().Concat(SeededSamples.Fitted());
var samples = recipes.ToDictionary(recipe => recipe.Key, recipe => recipe.Value());
foreach (var study in args)
{
    samples[study] = SeededSamples.OfStudy(study);
}

File.WriteAllText("samples.json", System.Text.Json.JsonSerializer.Serialize(samples));
CS
dotnet build "$scratch/samples" -c Release -o "$scratch/samples/out"
dotnet "$scratch/samples/out/samples.dll" studies/*.json workspace/data/studies/*.json

find . -type f | LC_ALL=C sort | zip -q -9 -X "$archive" -@
