package main

import (
	"context"
	"fmt"
	"log"
	"os"

	"example.test/app/openai/sdk"
)

func main() {
	ctx := context.Background()
	api := sdk.NewClient(sdk.WithBaseURL(os.Args[1]), sdk.WithAuth("ApiKeyAuth", sdk.Bearer(os.Args[2])))

	params := sdk.CreateChatCompletionParams{Body: sdk.CreateChatCompletionRequest{
		Model:    "gpt-4o",
		Messages: []sdk.ChatCompletionRequestMessage{sdk.ChatCompletionRequestMessageOfUser("Weather in Oslo?")},
		Tools: []sdk.CreateChatCompletionRequestToolsItem{
			sdk.CreateChatCompletionRequestToolsItemOfFunction(sdk.FunctionObject{
				Name: "get_weather",
				Parameters: map[string]any{
					"type":       "object",
					"properties": map[string]any{"city": map[string]any{"type": "string"}},
				},
			}),
		},
	}}

	completion, err := api.Chat.CreateChatCompletion(ctx, params)
	check(err)
	for _, each := range completion.Choices[0].Message.ToolCalls {
		if call, ok := each.AsChatCompletionMessageToolCall(); ok {
			fmt.Println(call.Function.Name, call.Function.Arguments)
		}
	}

	for event, err := range api.Chat.CreateChatCompletionStream(ctx, params) {
		check(err)
		text, _ := event.Data.Choices[0].Delta.Content.Get()
		fmt.Println(text)
	}

	notes, err := os.Open("notes.txt")
	check(err)
	file, err := api.Files.CreateFile(ctx, sdk.CreateFileParams{
		Body: sdk.CreateFileRequest{File: sdk.FilePart{Content: notes}, Purpose: "assistants"},
	})
	check(err)
	fmt.Println(file.ID)

	for each, err := range api.Files.ListFilesPaginated(ctx, sdk.ListFilesParams{Limit: sdk.Ptr[int64](1)}) {
		check(err)
		fmt.Println(each.ID)
	}
}

func check(err error) {
	if err != nil {
		log.Fatal(err)
	}
}
