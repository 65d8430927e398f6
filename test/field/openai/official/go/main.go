package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"github.com/openai/openai-go/v3"
	"github.com/openai/openai-go/v3/option"
)

func main() {
	ctx := context.Background()
	api := openai.NewClient(option.WithBaseURL(os.Args[1]), option.WithAPIKey(os.Args[2]))

	params := openai.ChatCompletionNewParams{
		Model:    "gpt-4o",
		Messages: []openai.ChatCompletionMessageParamUnion{openai.UserMessage("Weather in Oslo?")},
		Tools: []openai.ChatCompletionToolUnionParam{
			openai.ChatCompletionFunctionTool(openai.FunctionDefinitionParam{
				Name: "get_weather",
				Parameters: map[string]any{
					"type":       "object",
					"properties": map[string]any{"city": map[string]any{"type": "string"}},
				},
			}),
		},
	}

	completion, err := api.Chat.Completions.New(ctx, params)
	check(err)
	for _, call := range completion.Choices[0].Message.ToolCalls {
		if call.Type == "function" {
			fmt.Println(call.Function.Name, call.Function.Arguments)
		}
	}

	stream := api.Chat.Completions.NewStreaming(ctx, params)
	for stream.Next() {
		fmt.Println(stream.Current().Choices[0].Delta.Content)
	}
	check(stream.Err())

	notes, err := os.Open("notes.txt")
	check(err)
	file, err := api.Files.New(ctx, openai.FileNewParams{File: notes, Purpose: "assistants"})
	check(err)
	fmt.Println(file.ID)

	files := api.Files.ListAutoPaging(ctx, openai.FileListParams{Limit: openai.Int(1)})
	for files.Next() {
		fmt.Println(files.Current().ID)
	}
	check(files.Err())
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
